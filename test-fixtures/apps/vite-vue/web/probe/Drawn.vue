<script setup>
import { defineAsyncComponent, h, ref } from 'vue';
import { AsChild, Frame, Glyph, KitButton } from './kit.js';

const Later = defineAsyncComponent(async () => KitButton);
const title = ref('');
const hear = () => (title.value = 'heard');
const byHand = () => h('b', { id: 'by-hand' });
</script>

<template>
  <section>
    <KitButton id="plain" />
    <AsChild class="trigger"><KitButton id="cloned" /></AsChild>
    <Glyph id="functional" />
    <Later id="async" />
    <Teleport to="body"><KitButton id="teleported" /></Teleport>
    <component :is="KitButton" id="dynamic" />
    <component is="h2" id="tag" />
    <KitButton id="hooked" :title @vue:before-mount="hear" />
    <KitButton id="unhooked" :onVnodeBeforeMount="undefined" />
    <TransitionGroup id="group" tag="ul" />
    <TransitionGroup tag="ol" />
    <div id="html" v-html="'<u>a</u>'" />
    <Frame :footer="byHand()">
      <Glyph id="framed" />
    </Frame>
  </section>
</template>
