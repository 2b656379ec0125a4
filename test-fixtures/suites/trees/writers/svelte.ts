import type { Writer } from '../write.ts';
import { FOLDER, IMPORT_LIBRARY, tag, viteApp, viteFiles } from './vite.ts';

const MAIN = `import { mount } from 'svelte';
import Part0 from './Part0.svelte';
mount(Part0, { target: document.querySelector('#app') });`;

const CHILDREN = '{@render children?.()}';
const component = (markup: string, script = '') =>
  `<script>${script}\nconst { children } = $props();</script>${markup}`;

const KIT = {
  'index.js': `export { default as KitButton } from './Button.svelte';
export { default as KitPortal } from './Portal.svelte';
export { default as KitClone, default as KitCloneRef, default as KitMap } from './Pass.svelte';`,
  'Button.svelte': component(
    `<nav><Label>${CHILDREN}</Label></nav>`,
    "import Label from './Label.svelte';",
  ),
  'Label.svelte': component(`<span>${CHILDREN}</span>`),
  'Pass.svelte': component(CHILDREN),
  'Portal.svelte': component(
    `<kit-place><kit-portal use:move>${CHILDREN}</kit-portal></kit-place>`,
    `const move = (node) => (document.querySelector('#portal').append(node), { destroy: () => node.remove() });`,
  ),
};

/**
 * After an edit of its callee and one of its caller, Vite loads a component a second time, and the
 * first copy hears no more updates, with or without locstamp. A module in between prevents that.
 */
const gateTo = (name: string) => `export { default } from './${name}.svelte';
import.meta.hot.accept('./${name}.svelte', () => {});`;

export const svelte: Writer = {
  app: viteApp('vite-svelte'),
  fixed: viteFiles(MAIN, KIT),
  hasPortals: true,
  life: 'data-life={life}',
  html: 'use:fill',
  files({ name, linesAbove }, markup, callees) {
    // The preprocessor drops the type, and so moves the markup's lines.
    const text = `${'\n'.repeat(linesAbove)}<script lang="ts">
  ${IMPORT_LIBRARY}
${callees.map((callee) => `  import ${callee.name} from './${callee.name}.js';`).join('\n')}

  interface Props {
    children?: () => unknown;
    extra?: () => unknown;
  }

  const { children: given, extra: givenExtra }: Props = $props();
  const { life, on, off } = $state({ life: Math.random(), on: true, off: false });
  const fill = (node: Element) => void (node.innerHTML = '<u></u>');
</script>

${markup}
`;
    return [
      [`${FOLDER}/${name}.svelte`, text],
      [`${FOLDER}/${name}.js`, gateTo(name)],
    ];
  },
  call: (name, gap, children, extra) =>
    tag(name, gap, children + (extra ? `{#snippet extra()}${extra.text}{/snippet}` : '')),
  condition: (variable, { text }) => `{#if ${variable}}${text}{/if}`,
  list: ({ text }) => `{#each [1, 2] as n (n)}${text}{/each}`,
  outlet: (name) => `{@render ${name === 'extra' ? 'givenExtra' : 'given'}?.()}`,
};
