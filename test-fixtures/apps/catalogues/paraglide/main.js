import { mount } from 'svelte';
import App from './App.svelte';
import { getLocale } from './paraglide/runtime.js';

document.documentElement.lang = getLocale();
mount(App, { target: document.querySelector('#app') });
