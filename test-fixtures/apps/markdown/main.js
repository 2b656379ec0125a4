import { mount } from 'svelte';
import { createApp } from 'vue';

const file = location.search.slice(1);
const { default: Page } = await import(/* @vite-ignore */ `/${file}`);
const target = document.querySelector('main');
if (file.endsWith('.svx')) mount(Page, { target });
else createApp(Page).mount(target);
