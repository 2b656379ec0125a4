<script setup>
import { onMounted, ref } from 'vue';

const hydrated = ref(false);
onMounted(() => (hydrated.value = true));
</script>

<template>
  <section data-mark="vue">
    <h2 data-mark="vue-title">Vue</h2>
    <p data-mark="vue-hydrated" v-if="hydrated">Hydrated</p>
  </section>
</template>
