import type { Writer } from '../write.ts';
import { asExpression, FOLDER, importsOf, JSX_BLOCKS, lazyFiles } from './vite.ts';
import { tag, viteApp, viteFiles } from './vite.ts';

const mainOf = (extension: string) => `import { createApp } from 'vue';
import Part0 from './Part0.${extension}';
createApp(Part0).mount('#app');`;

const KIT = `import { cloneVNode, h, mergeProps, ref, Teleport } from 'vue';
const around = (draw) => ({ setup: (_, { slots }) => () => draw(slots.default?.() ?? []) });
const Label = (_, { slots }) => h('span', slots.default());
export const KitButton = around((children) => h('nav', h(Label, () => children)));
export const KitClone = around((children) => children.map((child) => cloneVNode(child, {})));
export const KitCloneRef = around((children) =>
  children.length === 1 ? cloneVNode(children[0], { ref: ref() }, true) : children);
export const KitMap = around((children) =>
  children.map((child) => cloneVNode({ ...child, props: {} }, mergeProps(child.props ?? {}))));
export const KitPortal = around((children) => h(Teleport, { to: '#portal' }, children));`;

const STATE = 'const life = Math.random(), on = ref(true), off = ref(false);';

export const vue: Writer = {
  app: viteApp('vite-vue'),
  fixed: viteFiles(mainOf('vue'), { 'index.js': KIT }),
  keepsState: true,
  hasPortals: true,
  life: ':data-life="life"',
  html: `v-html="'<u></u>'"`,
  files(part, markup, callees) {
    const text = `${'\n'.repeat(part.linesAbove)}<script setup>
import { ref } from 'vue';
${importsOf(callees, 'vue')}
${STATE}
</script>

<template>${markup}</template>
`;
    const lazy = lazyFiles(part, 'vue', 'defineAsyncComponent', 'vue');
    return [[`${FOLDER}/${part.name}.vue`, text], ...lazy];
  },
  call: (name, gap, children, extra) =>
    tag(name, gap, children + (extra ? `<template #extra>${extra.text}</template>` : '')),
  condition: (variable, { text }) => `<template v-if="${variable}">${text}</template>`,
  list: ({ text }) => `<template v-for="n in 2" :key="n">${text}</template>`,
  outlet: (name) => (name === 'extra' ? '<slot name="extra" />' : '<slot />'),
};

export const vueJsx: Writer = {
  app: vue.app,
  fixed: viteFiles(mainOf('jsx'), { 'index.js': KIT }),
  hasPortals: true,
  life: 'data-life={life}',
  html: 'innerHTML="<u></u>"',
  files(part, markup, callees) {
    const text = `${'\n'.repeat(part.linesAbove)}import { defineComponent, Fragment } from 'vue';
${importsOf(callees, 'jsx')}

export default defineComponent({
  name: '${part.name}',
  setup(_, { slots }) {
    const life = Math.random(), on = true, off = false;
    return () => ${part.root ? markup : `<>${markup}</>`};
  },
});
`;
    const lazy = lazyFiles(part, 'jsx', 'defineAsyncComponent', 'vue');
    return [[`${FOLDER}/${part.name}.jsx`, text], ...lazy];
  },
  call: (name, gap, children, extra) =>
    tag(name, (extra ? ` v-slots={{ extra: () => ${asExpression(extra)} }}` : '') + gap, children),
  ...JSX_BLOCKS,
  outlet: (name) => `{slots.${name === 'extra' ? name : 'default'}?.()}`,
};
