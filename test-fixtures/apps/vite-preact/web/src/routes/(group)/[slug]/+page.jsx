export default function Page() {
  return <article data-mark="page">Page</article>;
}
