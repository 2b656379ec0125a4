import { writeFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { render } from 'svelte/server';
import { test } from 'vitest';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import ReactHello from './Hello.jsx';
import SvelteHello from './Hello.svelte';
import VueHello from './Hello.vue';

test('saves what a snapshot would hold', async () => {
  const rendered = [
    renderToStaticMarkup(createElement(ReactHello)),
    await renderToString(createSSRApp(VueHello)),
    render(SvelteHello).body,
  ];
  writeFileSync('rendered.html', rendered.join('').replace(/<!--.*?-->/g, ''));
});
