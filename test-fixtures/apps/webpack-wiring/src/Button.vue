<script setup>
defineProps(['word']);
</script>

<template>
  <button data-mark="vue">{{ word }}</button>
</template>
