<template>
  <article data-mark="page">Page</article>
</template>
