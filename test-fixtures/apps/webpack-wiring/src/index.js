export { default as React } from './Button.jsx';
export { default as Svelte } from './Button.svelte';
export { default as Vue } from './Button.vue';
