<script setup>
const text = '<div>not a tag</div>';
</script>

<template>
  <main class="page" v-bind="{ 'data-loc': 'spread.vue:1:1', id: 'page' }">
    <!-- <p>commented out</p> -->
    <b v-if="false">no</b>
    <i v-else>yes</i>
    <template v-for="n in 2" :key="n"><p :class="{ on: n }">{{ n }}</p></template>
    <Child><span>default</span></Child>
    <Child><template #default><em>named</em></template></Child>
    <slot><small>fallback</small></slot>
    <Transition><hr /></Transition>
    <component is="section" />
    <pre v-pre>{{ raw }}<code>x</code></pre>
    <svg><title>Icon</title><path d="M0 0" /></svg>
    <p data-loc="kept.vue:1:1">already stamped</p>
    <p :data-loc="'bound.vue:1:1'">already bound</p>
  </main>
</template>

<style scoped>
.page { color: red; }
</style>
