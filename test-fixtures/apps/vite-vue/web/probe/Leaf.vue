<script setup>
defineProps(['count']);
</script>

<template>
  <i :title="Object.keys($attrs).join()">{{ count }}</i>
</template>
