<script setup>
import Word from './Word.jsx';
</script>

<template>
  <main data-mark="main">
    <h1 data-mark="title">Vue CLI</h1>
    <Word />
  </main>
</template>
