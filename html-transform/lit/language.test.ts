import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { editSource, readSource } from '../../dev-server/index.ts';
import esbuildPlugin from '../../integrations/esbuild/index.ts';
import { sourceModuleOf } from '../../integrations/module-id.ts';
import { stampModule } from '../../integrations/stamp-module.ts';
import type { Change } from '../../shared-loc/browser/protocol.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import { Project } from '../../source/project.ts';
import { valuesOf } from '../../test-fixtures/support/hooks.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { captureWarnings } from '../../test-fixtures/support/warnings.ts';

const scratch = useScratch();
const IMPORT = "import { html, LitElement } from 'lit';\n";

function throughBundler(file: string, code: string) {
  const root = scratch({ [file]: code });
  const stamper = new Stamper({ root, debug: true });
  const stamp = () => stampModule(stamper, code, sourceModuleOf(join(root, file))!);
  return captureWarnings(() => valuesOf(stamp()?.code ?? ''), 'log');
}

test('a file can have both JSX and templates', async () => {
  const { result } = await throughBundler('a.tsx', `${IMPORT}<a>{html\`<b>\${<i />}</b>\`}</a>`);
  expect(result).toEqual(['a.tsx:2:1', 'a.tsx:2:10', 'a.tsx:2:15']);
});

test('TypeScript that names no Lit package is not looked at', async () => {
  const code = "import { html } from 'literal'; html`<p>${`";
  expect(await throughBundler('a.ts', code)).toEqual({ result: [], warnings: [] });
});

test.each(['js', 'mjs', 'ts', 'mts'])('esbuild stamps a .%s file', async (ending) => {
  const file = `a.${ending}`;
  const { outputFiles } = await build({
    absWorkingDir: scratch({ [file]: `${IMPORT}html\`<p></p>\`` }),
    entryPoints: [file],
    write: false,
    plugins: [esbuildPlugin({ enabled: true, inspector: false })],
  });
  expect(valuesOf(outputFiles[0]!.text)).toEqual([`${file}:2:6`]);
});

test('a scan lists the elements, however they are defined', () => {
  const root = scratch({
    'a.ts': `${IMPORT}@customElement('x-a') export class A extends LitElement {
        @property({ type: String }) template = ''; render() { return html\`<p>a</p>\`; }
      }
      class B extends A {} window.customElements.define('x-b', B);
      customElements.define('x-c', class extends A { render = () => html\`<i></i>\`; });
      let D = class extends A { render = () => html\`<u></u>\`; };
      class Store extends EventTarget {}`,
  });
  const [{ components, tags }] = new Project({ root }).index.refresh().files as [any];
  expect(components.map(({ name, selector }: any) => `${name} ${selector}`)).toEqual([
    'A x-a',
    'B x-b',
    'x-c x-c',
    'D undefined',
  ]);
  expect(tags.map(({ name, component }: any) => `${name} ${component}`)).toEqual([
    'p A',
    'i x-c',
    'u D',
  ]);
});

test('a preview tells what is written from what is bound', () => {
  const markup = '<p a="\\${1}" b="c ${d}" .e=${f} ?g=${h} @i=${j} ${k}>\\`Tea &amp; \\${a}</p>';
  const root = scratch({ 'a.js': `${IMPORT}html\`${markup}<b>\${x}</b>\`` });
  const { text, attributes } = readSource('a.js:2:6', { root });
  expect([text, attributes.map(({ name, value }) => `${name} ${value}`)]).toEqual([
    '`Tea & ${a}',
    ['a ${1}', 'b null', 'e null', 'g null', '@i null'],
  ]);
  expect(readSource(`a.js:2:${markup.length + 6}`, { root }).text).toBeNull();
});

async function edited(markup: string, change: Change): Promise<string> {
  const root = scratch({ 'a.js': `${IMPORT}html\`${markup}\`` });
  const loc = 'a.js:2:6';
  await editSource({ loc, hash: readSource(loc, { root }).hash, change }, { root });
  return readFileSync(join(root, 'a.js'), 'utf8').slice(IMPORT.length + 5, -1);
}

test.each<[string, Change, string]>([
  ['<p>a</p>', { text: 'a  b' }, '<p>${"a  b"}</p>'],
  ['<p> ${"a"} </p>', { text: '`b\\' }, '<p> \\`b\\\\ </p>'],
  ['<textarea>a</textarea>', { text: '\n<b>  $' }, '<textarea>\n\n&#60;b>  \\$</textarea>'],
  ['<img alt=${a}/>', { attribute: 'class', value: 'b' }, '<img alt=${a} class="b"/>'],
])('edits %s', async (before, change, after) => {
  expect(await edited(before, change)).toBe(after);
});

test.each<[string, Change, string]>([
  ['<p>a ${b}</p>', { text: 'c' }, 'not static text alone'],
  ['<p class="a ${b}"></p>', { attribute: 'class', value: 'c' }, 'is an expression'],
  ['<p .className=${b}></p>', { attribute: 'class', value: 'c' }, 'is an expression'],
  ['<p></p>', { attribute: '@click', value: 'c' }, 'not a plain attribute'],
])('refuses to edit %s', (markup, change, reason) =>
  expect(edited(markup, change)).rejects.toThrow(reason),
);
