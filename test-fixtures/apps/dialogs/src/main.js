import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { mount } from 'svelte';
import { createApp } from 'vue';

const target = document.querySelector('#app');
const react = (module) => createRoot(target).render(createElement(module.default));
const vue = (module) => createApp(module.default).mount(target);
const svelte = (module) => mount(module.default, { target });

const PAGES = {
  radix: () => import('./Radix.jsx').then(react),
  headless: () => import('./Headless.jsx').then(react),
  reka: () => import('./Reka.vue').then(vue),
  naive: () => import('./Naive.vue').then(vue),
  bits: () => import('./Bits.svelte').then(svelte),
};
PAGES[location.search.slice(1)]();
