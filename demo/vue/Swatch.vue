<script setup lang="ts">
defineProps<{ hue: number; saturation: number; lightness: number }>();
</script>

<template>
  <li :style="{ background: `hsl(${hue} ${saturation}% ${lightness}%)` }">
    <small :class="{ light: lightness < 50 }">{{ lightness }}</small>
  </li>
</template>

<style scoped>
li {
  display: grid;
  flex: 1;
  place-items: end center;
  padding: 8px 0;
  border-radius: 10px;
}

small {
  color: #000c;
  font: 12px var(--mono);
}

.light {
  color: #fff;
}
</style>
