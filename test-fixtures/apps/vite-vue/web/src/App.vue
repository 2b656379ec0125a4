<script setup>
import Card from '../../ui/Card.vue';
import cardSource from '../../ui/Card.vue?raw';
import External from './External.vue';
import MultiRoot from './MultiRoot.vue';
import Pug from './Pug.vue';
import Dessert from './routes/$id/crème brûlée 日本.vue';
import Page from './routes/(group)/[slug]/+page.vue';
import SlotOnly from './SlotOnly.vue';
import Tsx from './Tsx.vue';

const passedOn = { type: 'button' };
</script>

<template>
  <main data-mark="main">
    <h1 data-mark="title">Title</h1>
    <ul data-mark="list">
      <template v-for="item in ['a', 'b']" :key="item">
        <li data-mark="item" v-if="item">{{ item }}</li>
      </template>
    </ul>
    <Card><p data-mark="first">One</p><p data-mark="second">Two</p></Card>
    <svg data-mark="svg" viewBox="0 0 2 2" width="20">
      <circle data-mark="circle" r="1" />
    </svg>
    <button
      data-mark="spread"
      v-bind="passedOn"
    >
      Go
    </button>
    <MultiRoot />
    <SlotOnly><em data-mark="slotted">Slotted</em></SlotOnly>
    <External />
    <Pug />
    <Tsx />
    <Page />
    <Dessert />
    <pre data-mark="raw">{{ cardSource }}</pre>
  </main>
</template>

<style scoped>
h1 {
  color: teal;
}
</style>
