import { mount } from 'svelte';
import { createApp } from 'vue';
import Counter from './Counter.svelte';
import Note from './Note.vue';

type Target = HTMLElement | null;

// A hot update of this file makes new functions, and so mounts these again.
const vue = (target: Target) => {
  const app = createApp(Note);
  app.mount(target!);
  return () => app.unmount();
};
const svelte = (target: Target) => {
  mount(Counter, { target: target! });
  return () => target!.replaceChildren();
};

export default function Shell() {
  return (
    <main data-mark="shell">
      <h1 data-mark="title">Three frameworks</h1>
      <div data-mark="vue" ref={vue} />
      <div data-mark="svelte" ref={svelte} />
    </main>
  );
}
