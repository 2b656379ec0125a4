import { writeFileSync } from 'node:fs';
import { ours, require } from './tools.ts';

const TAGS_AT_1X = 500;
const repeat = (item: string) => (factor: number) =>
  `<div>${item.repeat(TAGS_AT_1X * factor)}</div>`;

export const SHAPES = {
  'a tag a line': repeat('<p id="a">text</p>\n'),
  'one long line': repeat('<p id="a">text</p>'),
  'non-ASCII text': repeat('<p id="é">漢字 😀 ü</p>\n'),
  'changed by a plugin': repeat('<p id="a">text</p>\n'),
};

/** Saves an earlier state of the markup under each name below, so that the hooks must trace it. */
export function saveOriginal(markup: string): void {
  const original = markup.replace('</div>', '<p></p></div>');
  for (const file of ['a.jsx', 'a.svelte', 'a.vue', 'a.html']) writeFileSync(file, original);
}

const options = { enabled: true };
const jsx = (markup: string) => `export default ${markup};`;

/** Each gives a function that stamps markup as a dev server would, with one hook for every call. */
export const STAMPERS = {
  async SWC() {
    const { stampJsx } = await ours<typeof import('../swc-transform/index.ts')>('swc');
    return (markup: string) => stampJsx(jsx(markup), 'a.jsx');
  },
  async 'Babel, with its parse'() {
    const { transformSync } = await import('@babel/core');
    const { default: plugin } = await ours<typeof import('../babel-plugin/index.ts')>('babel');
    const config = { filename: 'a.jsx', babelrc: false, configFile: false, code: false };
    const syntax = { parserOpts: { plugins: ['jsx'] }, plugins: [[plugin, options]] };
    return (markup: string) => transformSync(jsx(markup), { ...config, ...syntax } as object);
  },
  async Svelte() {
    const hook = (await ours<typeof import('../svelte-preprocess/index.ts')>('svelte')).locstamp(
      options,
    );
    return (content: string) => hook.markup({ content, filename: 'a.svelte' });
  },
  async 'Vue, with its parse'() {
    const { parse } = require('@vue/compiler-dom');
    const hook = (await ours<typeof import('../vue-compiler-hook/index.ts')>('vue')).locstamp(
      options,
    );
    return (markup: string) => hook(parse(markup), { filename: 'a.vue' });
  },
  async Angular() {
    const { stampTemplate } =
      await ours<typeof import('../angular-transformer/index.ts')>('angular');
    return (markup: string) => stampTemplate(markup, 'a.html');
  },
};
