<script setup lang="ts">
defineProps<{
  heading: string;
  order: { count: number; tags: string[] };
  when: Date;
  onLabel: string;
  lookup?: Map<string, string>;
}>();
defineEmits<{ pick: [heading: string] }>();
const open = defineModel<boolean>('open');
</script>

<template>
  <article>
    <h2>{{ heading }}</h2>
    <p v-if="open">{{ order.count + 1 }} {{ order.tags.join('+') }} {{ when.toISOString() }}</p>
    <button @click="$emit('pick', heading)">{{ onLabel }}</button>
    <footer><slot /></footer>
  </article>
</template>
