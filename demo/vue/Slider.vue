<script setup lang="ts">
defineProps<{ label: string; max: number; unit: string }>();

const value = defineModel<number>({ required: true });
</script>

<template>
  <label>
    <span>{{ label }}</span>
    <b>{{ value }}{{ unit }}</b>
    <input v-model.number="value" type="range" :max />
  </label>
</template>

<style scoped>
label {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 4px;
  font-size: 13px;
}

span {
  justify-self: start;
  color: var(--muted);
}

b {
  font-weight: 550;
  font-variant-numeric: tabular-nums;
}

input {
  grid-column: span 2;
}
</style>
