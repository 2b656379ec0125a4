<script setup>
import { defineAsyncComponent, ref } from 'vue';
import Drawn from './Drawn.vue';
import Leaf from './Leaf.vue';
import Outer from './Outer.vue';

const Lazy = defineAsyncComponent(() => import('./Leaf.vue'));
const count = ref(0);
</script>

<template>
  <main>
    <button id="more" @click="count++">More</button>
    <p><Leaf id="one" :count="5" /><Leaf id="two" :count /></p>
    <Outer id="wrapped" />
    <Lazy id="lazy" />
    <Drawn />
  </main>
</template>
