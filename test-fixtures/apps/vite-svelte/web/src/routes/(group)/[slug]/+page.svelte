<article data-mark="page">Page</article>
