<script setup lang="ts">
import { ref } from 'vue';
import Slider from './Slider.vue';
import Swatch from './Swatch.vue';

defineProps<{ title: string }>();

const shades = [86, 72, 56, 36, 22];
const hue = ref(156);
const saturation = ref(52);
</script>

<template>
  <div class="widget">
    <header>
      <h2>{{ title }}</h2>
      <button @click="hue = (hue + 67) % 360">Next hue</button>
    </header>
    <ul>
      <Swatch v-for="lightness in shades" :key="lightness" :hue :saturation :lightness />
    </ul>
    <Slider v-model="hue" label="Hue" :max="360" unit="°" />
    <Slider v-model="saturation" label="Saturation" :max="100" unit="%" />
  </div>
</template>

<style scoped>
button {
  padding: 6px 12px;
  border-radius: 8px;
  background: var(--well);
  font-size: 13px;
  font-weight: 550;
}

ul {
  display: flex;
  flex: 1;
  gap: 6px;
  min-height: 110px;
  padding: 0;
  list-style: none;
}
</style>
