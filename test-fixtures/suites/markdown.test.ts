// A converter makes tags of Markdown's own syntax. None may get the place of a like one that the
// file only quotes.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { compileTemplate, parse } from 'vue/compiler-sfc';
import babel from '../../babel-plugin/index.ts';
import svelte from '../../svelte-preprocess/index.ts';
import vue from '../../vue-compiler-hook/index.ts';
import { installFolders } from '../support/app.ts';
import { writeFiles } from '../support/files.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { run } from '../support/run.ts';
import { captureWarnings } from '../support/warnings.ts';

const CONVERT = `
import { readFileSync, writeFileSync } from 'node:fs';
import { compile } from '@mdx-js/mdx';
import { mdsvex } from 'mdsvex';
import markdown from 'unplugin-vue-markdown/vite';

// MDX leaves front matter to its host, which cuts it off.
const body = (text) => text.replace(/^---[^]*?---/, '');
const { transform } = markdown({ wrapperDiv: false });
const convert = {
  md: async (text, file) => (await (transform.handler ?? transform).call({}, text, file)).code,
  mdx: async (text) => String(await compile(body(text), { jsx: true })),
  svx: async (content, filename) => (await mdsvex().markup({ content, filename })).code,
};
for (const file of process.argv.slice(2))
  writeFileSync(file + '.out', await convert[file.split('.').at(-1)](readFileSync(file, 'utf8'), file));
`;

const H1 = '<h1>Hello</h1>';
const WRITTEN = '<aside id="written">Text</aside>';

/** What stands above the heading, and the kinds of file that can hold it. */
const QUOTES: [name: string, text: string, only?: RegExp][] = [
  ['a fence', `\`\`\`html\n${H1}\n\`\`\``],
  ['a fence of tildes, with CRLF', `~~~\r\n${H1}\r\n~~~\r`],
  ['a fence in a fence', `\`\`\`\`md\n\`\`\`\n${H1}\n\`\`\`\n\`\`\`\``],
  ['a fence in a quote', `> ~~~\n> ${H1}\n> ~~~`],
  ['a fence in a list', `- ~~~\n  ${H1}\n  ~~~`],
  ['a sample of the written tag too', `~~~\n${H1}\n${WRITTEN}\n~~~`],
  ['inline code', `Write \`${H1}\`.`],
  ['inline code over two lines', `Write \`\`a \` and\nthen ${H1}\`\`.`],
  ['indented code', `Text\n\n    ${H1}`, /md$/],
  ['an escape', 'Write \\<h1>Hello\\</h1>.', /md|mdx/],
  ['front matter', `---\ntitle: ${H1}\n---`],
  ['a comment', `<!-- ${H1} -->`, /md$|svx/],
  ['a comment in braces', `{/* ${H1} */}`, /mdx/],
];

type Stamp = (code: string, filename: string, root: string) => string;

const stampSvelte: Stamp = (content, filename, root) =>
  svelte({ enabled: true, root }).markup({ content, filename })?.code ?? content;

const STAMP: Record<string, Stamp> = {
  md(code, filename, root) {
    const { content, ast } = parse(code, { filename }).descriptor.template!;
    const compilerOptions = { nodeTransforms: [vue({ enabled: true, root })] };
    return compileTemplate({ id: 'a', filename, source: content, ast, compilerOptions }).code;
  },
  mdx: (code, filename, root) =>
    transformSync(code, {
      filename,
      configFile: false,
      parserOpts: { plugins: ['jsx'] },
      plugins: [[babel, { enabled: true, root }]],
    })!.code!,
  svx: stampSvelte,
};

const PAGES = Object.keys(STAMP).flatMap((kind) =>
  QUOTES.filter(([, , only]) => only?.test(kind) ?? true).map(([name, quote], index) => ({
    kind,
    name,
    file: `page${index}.${kind}`,
    text: `${quote}\n\n# Hello\n\n${WRITTEN}\n`,
    line: quote.split('\n').length + 4,
  })),
);

let root: string;

beforeAll(async () => {
  root = await installFolders('markdown', ['markdown']);
  const pages = Object.fromEntries(PAGES.map(({ file, text }) => [file, text]));
  writeFiles(root, { ...pages, 'convert.js': CONVERT });
  await run(['node', 'convert.js', ...Object.keys(pages)], root);
}, INSTALL_TIMEOUT);

const stampsIn = (code: string) => code.match(/page\d+\.\w+:\d+:\d+/g);

describe('only the written tag is stamped', () => {
  test.each(PAGES)('in .$kind, after $name', async ({ kind, file, line }) => {
    const converted = readFileSync(join(root, `${file}.out`), 'utf8');
    const { result } = await captureWarnings(() => STAMP[kind]!(converted, join(root, file), root));
    expect(stampsIn(result)).toEqual([`${file}:${line}:1`]);
  });

  test.each(PAGES.filter(({ kind }) => kind === 'svx'))(
    'ahead of mdsvex, after $name',
    async ({ file, text, line }) => {
      const stamp = () => stampSvelte(text, join(root, file), root);
      const { result, warnings } = await captureWarnings(stamp);
      expect(stampsIn(result)).toEqual([`${file}:${line}:1`]);
      expect(warnings).toEqual([]);
    },
  );
});
