import { mount } from 'svelte';
import { createApp } from 'vue';
import App from '../App.vue';
import Html from '../Html.vue';
import Setup from '../Setup.vue';
import Counter from '../svelte/Counter.svelte';
import counterSource from '../svelte/Counter.svelte?text';
import Swc from '../swc/Swc.tsx';
import swcSource from '../swc/Swc.tsx?text';
import Ts from '../ts/Ts.tsx';
import Plain from './Plain.js';

// A hot update of this file makes new elements, and so mounts these again.
const vue = (component) => (target) => void (target && createApp(component).mount(target));
const svelte = (component) => (target) => void (target && mount(component, { target }));

export default function Shell() {
  return (
    <div data-mark="shell">
      <h1 data-mark="shell-title">Three frameworks</h1>
      <Plain />
      <Swc />
      <Ts />
      <div data-mark="vue" ref={vue(App)} />
      <div data-mark="vue-html" ref={vue(Html)} />
      <div data-mark="vue-setup" ref={vue(Setup)} />
      <div data-mark="svelte" ref={svelte(Counter)} />
      <pre data-mark="as-text">{swcSource + counterSource}</pre>
    </div>
  );
}
