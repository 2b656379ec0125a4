import { inspect } from 'locstamp/inspector';
import { mount } from 'svelte';
import Sites from './Sites.svelte';

window.inspect = inspect;
mount(Sites, { target: document.getElementById('app') });
