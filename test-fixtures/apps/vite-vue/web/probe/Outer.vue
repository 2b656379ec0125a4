<script setup>
import Leaf from './Leaf.vue';
</script>

<template>
  <Leaf :count="7" />
</template>
