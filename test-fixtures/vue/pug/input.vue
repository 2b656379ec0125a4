<script setup>
</script>

<template lang="pug">
  //- a note
  main.page#top(title="a")
    .card.wide
      p Some #[strong bold] text
    ul: li(v-for="n in 2") {{ n }}
    Child
      #inner
    br/
</template>
