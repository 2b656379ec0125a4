<template>
  <p data-mark="setup"><Word /></p>
</template>

<script setup lang="tsx">
const word: string = 'Setup';
const Word = () => <b data-mark="setup-tsx">{word}</b>;
</script>
