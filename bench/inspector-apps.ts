// The pages on which the inspector is timed.

export const LINKS = 20;
export const ROWS = 5000;

interface Framework {
  /** The folder of test-fixtures/apps that names its packages. */
  packages: string;
  plugin: string;
  extension: string;
  /** A component that imports `from` as `name`, and shows `markup`. */
  component(name: string, from: string, markup: string): string;
  /** A library's component, whose element has no stamp. */
  chip: [file: string, code: string];
  mount: string;
}

export const FRAMEWORKS = {
  React: {
    packages: 'vite-react',
    plugin: "import plugin from '@vitejs/plugin-react';",
    extension: 'jsx',
    component: (name, from, markup) =>
      `import ${name} from '${from}';\nexport default function Level() {\n  return ${markup};\n}`,
    chip: [
      'Chip.js',
      `import { createElement } from 'react';
      export default function Chip() { return createElement('button', null, 'Chip'); }`,
    ],
    mount: `import { createRoot } from 'react-dom/client';\ncreateRoot(target).render(<App />);`,
  },
  Vue: {
    packages: 'vite-vue',
    plugin: "import plugin from '@vitejs/plugin-vue';",
    extension: 'vue',
    component: (name, from, markup) =>
      `<script setup>import ${name} from '${from}';</script>\n<template>\n${markup}</template>`,
    chip: ['Chip.vue', '<template><button>Chip</button></template>'],
    mount: `import { createApp } from 'vue';\ncreateApp(App).mount(target);`,
  },
  Svelte: {
    packages: 'vite-svelte',
    plugin: "import { svelte as plugin } from '@sveltejs/vite-plugin-svelte';",
    extension: 'svelte',
    component: (name, from, markup) =>
      `<script>import ${name} from '${from}';</script>\n\n${markup}`,
    chip: ['Chip.svelte', '<button>Chip</button>'],
    mount: `import { mount } from 'svelte';\nmount(App, { target });`,
  },
} satisfies Record<string, Framework>;

/** The two chips stand on these lines of the innermost file. */
export const CHIP_LINES = [4, 5];

/** Rows of two components and two elements each, twenty components deep. `churn` replaces fifty. */
const LARGE = `import { memo, useState } from 'react';
import { createRoot } from 'react-dom/client';
const Cell = ({ id }) => <b>Row {id}</b>;
const Row = memo(function Row({ id }) { return <p><Cell id={id} /></p>; });
function Head() {
  const [turn, setTurn] = useState(0);
  window.churn = () => setTurn(turn + 1);
  return <div>{Array.from({ length: 50 }, (_, id) => <Row key={turn * 50 + id} id={id} />)}</div>;
}
const rows = Array.from({ length: ${ROWS - 50} }, (_, id) => <Row key={id} id={id + 50} />);
const Level = ({ depth }) =>
  depth ? <div><Level depth={depth - 1} /></div> : <main><Head />{rows}</main>;
createRoot(document.querySelector('#app')).render(<Level depth={${LINKS - 3}} />);`;

const pageOf = (script: string) =>
  `<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/${script}"></script>`;

/** A file for each link of the chain, of which the last is the library's. */
export function appFiles(framework: Framework): Record<string, string> {
  const { plugin, extension, component, chip, mount } = framework;
  const isReact = extension === 'jsx';
  const main = isReact ? 'main.jsx' : 'main.js';
  const levels = Array.from({ length: LINKS - 1 }, (_, index) => [
    `src/Level${index}.${extension}`,
    index < LINKS - 2
      ? component('Next', `./Level${index + 1}.${extension}`, '<div>\n<Next />\n</div>')
      : component('Chip', `../node_modules/chips/${chip[0]}`, '<div>\n<Chip />\n<Chip />\n</div>'),
  ]);
  return {
    ...Object.fromEntries(levels),
    ...(isReact && { 'large.html': pageOf('large.jsx'), 'src/large.jsx': LARGE }),
    [`node_modules/chips/${chip[0]}`]: chip[1],
    'index.html': pageOf(main),
    'vite.config.js': `${plugin} import locstamp from 'locstamp/vite';
      export default { plugins: [locstamp(), plugin()] };`,
    [`src/${main}`]: `import { inspect } from 'locstamp/inspector';
      import App from './Level0.${extension}';
      window.inspect = inspect;
      const target = document.querySelector('#app');
      ${mount}`,
  };
}
