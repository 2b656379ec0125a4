<script setup lang="ts">
const word: string = 'Vue';
</script>

<template>
  <p data-mark="note">é <b data-mark="note-word">{{ word }}</b></p>
</template>

<style scoped>
b {
  color: teal;
}
</style>
