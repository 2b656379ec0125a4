<script setup>
const word = 'Pug';
</script>

<template lang="pug">
nav(data-mark="pug")
  //- A comment leaves no HTML.
  .box(data-mark="pug-implied")
    a(data-mark="pug-link" href="#") {{ word }}
  p(data-mark="pug-outer"): b(data-mark="pug-inline") Bold
</template>
