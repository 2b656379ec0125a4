<script setup lang="ts">
import { reactive, ref } from 'vue';
import Card from './Card.vue';

const headings = [`It's "one"`, 'Two'];
const order = reactive({ count: 2, tags: ['a', 'b'] });
const open = ref(true);
</script>

<template>
  <Card
    v-for="heading in headings"
    :key="heading"
    v-model:open.lazy="open"
    data-tone="calm"
    lang="en"
    :heading
    :order
    :when="new Date(0)"
    :lookup="new Map()"
    onLabel="Pick"
    @pick.once="() => {}"
  >
    A star
  </Card>
</template>
