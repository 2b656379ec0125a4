// For any typed string, in each language, the real framework renders exactly that string.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { build, type Plugin } from 'esbuild';
import * as fc from 'fast-check';
import { compile, preprocess } from 'svelte/compiler';
import { compileTemplate, parse } from 'vue/compiler-sfc';
import { Document } from '../../source/document.ts';
import { applyChange } from '../../source/edit/plan.ts';
import { applyText } from '../../source/edit/words.ts';
import { readFlow } from '../../source/text/flows.ts';
import { SEEDED } from '../support/generate.ts';
import { INSTALL_TIMEOUT, installPackages, readPackageJson } from '../support/install.ts';
import { checkout } from '../support/paths.ts';
import { useScratch } from '../support/scratch.ts';
import { useBrowser } from '../support/use-browser.ts';

const [browser, scratch] = [useBrowser(), useScratch()];

const PIECES = [
  ...'{}<>&@"\'`\\$/*= \n\r\t\u00a0\u2028\u200b\ue500\ufeff\x85é😀a',
  ...[
    '{{',
    '}}',
    '${',
    '{{ 1 + 1 }}',
    '{#if a}',
    '@if (a) {',
    '</p>',
    '</script>',
    '</template>',
    '<style>',
    '<!--',
    '&amp;',
    '&#123;',
    '&lt',
    '&ngsp;',
    '\\u0041',
    '//',
    '$&',
  ],
];
const typed = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((each) => each.join('')),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }).filter((text) => !text.includes('\0')) },
);
const STRINGS = [
  ...PIECES,
  ...(await fc.sample(typed, { ...SEEDED, numRuns: SEEDED.numRuns / 2 })),
];

const paragraphs = (quote: string) =>
  STRINGS.map(() => `<p title=${quote}old${quote}>old</p>`).join('');
const IMPORTS =
  "import '@angular/compiler'; import { Component } from '@angular/core'; import { bootstrapApplication } from '@angular/platform-browser';";
const angular = (template: string) =>
  `${IMPORTS} @Component({ selector: 'main', template: ${template} }) class App {} bootstrapApplication(App);`;

const LANGUAGES: [string, string, string, string?][] = [
  [
    'React',
    'App.jsx',
    `export default <>${paragraphs('"')}</>;`,
    "import { createRoot } from 'react-dom/client'; import app from './App.jsx'; createRoot(document.querySelector('main')).render(app);",
  ],
  [
    'Vue',
    'App.vue',
    `<template>${paragraphs("'")}</template>`,
    "import { createApp } from 'vue'; import { render } from './App.vue'; createApp({ render }).mount('main');",
  ],
  [
    'Svelte',
    'App.svelte',
    paragraphs('"'),
    "import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.querySelector('main') });",
  ],
  ['Angular', 'app.html', paragraphs('"'), `import html from './app.html'; ${angular('html')}`],
  ['Angular in backticks', 'main.ts', angular(`\`${paragraphs('"')}\``)],
  ['Angular in single quotes', 'main.ts', angular(`'${paragraphs('"')}'`)],
  ['Angular in double quotes', 'main.ts', angular(`"${paragraphs('\\"')}"`)],
  [
    'Lit',
    'main.ts',
    `import { html, render } from 'lit'; render(html\`${paragraphs('"')}\`, document.querySelector('main'));`,
  ],
];

const compilers: Plugin = {
  name: 'compilers',
  setup({ onLoad }) {
    onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { content, ast } = parse(readFileSync(path, 'utf8')).descriptor.template!;
      // With hoisting, Vue itself makes HTML of long static runs, in which a CR becomes an LF.
      const compilerOptions = { hoistStatic: false };
      return {
        contents: compileTemplate({
          id: 'a',
          filename: path,
          source: content,
          ast,
          compilerOptions,
        }).code,
      };
    });
    onLoad({ filter: /\.svelte$/ }, async ({ path }) => {
      // Preprocessors find their blocks by text, and must find none in what was typed.
      const { code } = await preprocess(readFileSync(path, 'utf8'), {
        script: () => ({ code: '!' }),
        style: () => ({ code: '!' }),
      });
      return { contents: compile(code, {}).js.code };
    });
  },
};

let angularInstall: string;
beforeAll(async () => {
  angularInstall = await installPackages(
    readPackageJson(join(checkout, 'test-fixtures/apps/angular')),
  );
}, INSTALL_TIMEOUT);

/** Types each string into its own paragraph: as its text, over a value, and as a new attribute. */
function typeAll(file: string, code: string): string {
  const source = { file, path: join(checkout, file) };
  return STRINGS.reduce((before, text, index) => {
    const changes = [
      { text },
      { attribute: 'title', value: text },
      { attribute: 'data-new', value: text },
    ];
    return changes.reduce((current, change) => {
      const document = new Document(source, current);
      return applyChange(document, document.tags[index]!, change);
    }, before);
  }, code);
}

/** Builds an app, and gives the text and two attributes of each `p` that it renders. */
async function render(files: Record<string, string>): Promise<(string | null)[][]> {
  const root = scratch(files);
  const { outputFiles } = await build({
    entryPoints: [join(root, 'main.ts')],
    nodePaths: [join(angularInstall, 'node_modules'), join(checkout, 'node_modules')],
    bundle: true,
    write: false,
    jsx: 'automatic',
    loader: { '.html': 'text' },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    plugins: [compilers],
  });

  const page = await browser().newPage();
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.setContent('<main></main>');
  await page.evaluate(outputFiles[0]!.text);
  await page.waitForSelector('p', { state: 'attached' });
  const shown = await page.$$eval('main *', (all) =>
    all.map((each) => [
      each.textContent,
      each.getAttribute('title'),
      each.getAttribute('data-new'),
    ]),
  );
  expect(errors).toEqual([]);
  return shown;
}

test.each(LANGUAGES.map(([name, ...rest]) => ({ name, rest })))(
  '$name',
  async ({ rest: [file, code, main = ''] }) => {
    const shown = await render({ 'main.ts': main, [file]: typeAll(file, code) });
    expect(shown).toEqual(STRINGS.map((text) => [text, text, text]));
  },
);

/** Each is typed into every form, so there are fewer. */
const FEWER = STRINGS.slice(0, PIECES.length + SEEDED.numRuns / 10);

const BRACED = [
  '<p>old{1}</p>',
  '<p>{1}old</p>',
  '<p title="old"></p>',
  "<p>{'old'}</p>",
  '<p title={"old"}></p>',
  '<p>{`old${1}`}</p>',
];
const DOUBLED = [
  '<p>old{{ 1 }}</p>',
  '<p>{{ 1 }}old</p>',
  '<p title="old"></p>',
  "<p>{{ 'old' }}</p>",
  '<p>{{ "old" }}</p>',
];
const ANGULAR = [...DOUBLED, `<p [title]="'old'"></p>`, '<p title="old{{ 1 }}"></p>'];
const inQuotes = (quote: string) => ANGULAR.map((each) => each.replaceAll(quote, '\\$&'));

/** For each of `LANGUAGES`, the ways to write words. A `1` is shown beside them. */
const FORMS = [
  BRACED,
  [...DOUBLED, `<p :title="'old'"></p>`, `<p :title='"old"'></p>`, '<p :title="`old${1}`"></p>'],
  [...BRACED, '<p title="old{1}"></p>'],
  ANGULAR,
  ANGULAR,
  inQuotes("'"),
  inQuotes('"'),
  [...BRACED.map((each) => each.replace(/(?<!\$)\{/, '$${')), '<p title="old${1}"></p>'],
];

test.each(LANGUAGES.map(([name, ...rest], index) => ({ name, rest, forms: FORMS[index]! })))(
  '$name, at the place where words are written',
  async ({ rest: [file, code, main = ''], forms }) => {
    const [before, after] = [code.slice(0, code.indexOf('<p')), code.split('</p>').at(-1)!];
    const source = { file, path: join(checkout, file) };
    const written = forms.flatMap((form) => {
      const flow = readFlow(source, before + form + after)!;
      const words = flow.words.find(({ value }) => value === 'old')!;
      return FEWER.map((text) => applyText({ words }, text)).map((whole) =>
        whole.slice(before.length, whole.length - after.length),
      );
    });
    const shown = await render({ 'main.ts': main, [file]: before + written.join('') + after });
    const expected = forms.flatMap((form) =>
      FEWER.map((text) => (/1.*old/.test(form) ? `1${text}` : /1/.test(form) ? `${text}1` : text)),
    );
    expect(shown.map(([text, title]) => title ?? text)).toEqual(expected);
  },
);
