import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { stampFile } from '../angular-transformer/stamp-file.ts';
import { Stamper } from '../shared-loc/stamper.ts';
import { stampJsx } from '../swc-transform/index.ts';
import { locstamp as vueTransform } from '../vue-compiler-hook/index.ts';
import { HOOKS, valuesOf, type Hook } from './support/hooks.ts';
import { useScratch } from './support/scratch.ts';
import { captureWarnings } from './support/warnings.ts';

const scratch = useScratch();
const hooksFor = (...dialects: string[]) => HOOKS.filter((hook) => dialects.includes(hook.dialect));
const BASE = { enabled: true, root: '/project' };

/** The names of the tags that get a stamp, each of which must point at such a tag. */
function stamped({ run, extension }: Hook, code: string, options = {}): string {
  const output = run(code, `/project/App${extension}`, { ...BASE, names: true, ...options });
  const names = valuesOf(output, 'data-loc-name');
  for (const [index, value] of valuesOf(output).entries()) {
    const [, line, column] = value.split(':').map(Number);
    expect(code.split('\n')[line! - 1]!.slice(column! - 1)).toMatch(RegExp(`^<${names[index]}\\b`));
  }
  return names.join(' ');
}

const isMdx = ({ extension }: Hook) => extension === '.mdx';

describe.each(HOOKS.filter(isMdx))('$name', (hook) => {
  test.each([
    ['<Trans>a <b>b</b> *c* <a href="/">d</a></Trans>', 'a'],
    ["import { Trans as T } from './i18n'\n\n<T><b>a</b></T> <i>b</i>", 'i'],
    ['export const a = <Message i18nKey="k"><b>a</b></Message>\n\n<hr />', 'hr'],
    ['{/* @jsxImportSource xastscript */}\n\n# a\n\n<div />', ''],
    ['export const a = "/** @jsxImportSource xastscript */"\n\n<hr />', 'hr'],
    ["import { Section } from 'jsx-slack'\n\n<Section><b /></Section>\n\n<hr />", 'hr'],
  ])('%j stamps "%s"', (code, names) => expect(stamped(hook, code)).toBe(names));

  test('a pragma in a code sample is only shown', () => {
    const code = '```js\n/** @jsxImportSource xastscript */\n```\n\n<hr />';
    expect(valuesOf(hook.run(code, '/project/a.mdx', BASE))).toContain('a.mdx:5:1');
  });
});

describe.each(hooksFor('jsx').filter((hook) => !isMdx(hook)))('$name', (hook) => {
  const LINGUI = "import { Trans } from '@lingui/react/macro';";
  test.each([
    ['<p><Trans>a <strong>b</strong><br /><a href="/">c <i>d</i></a></Trans></p>', 'p a'],
    ['<Trans>{on && <b key="k">a</b>}<><i {...rest}>b</i></></Trans>', ''],
    ['<Trans components={{ b: <b /> }}><Link icon={<i />}><em>a</em></Link></Trans>', 'b i'],
    ['<Trans children={<b>a</b>} />', ''],
    ['<Trans><ul i18nIsDynamicList>{all.map((a) => <li>{a}</li>)}</ul></Trans>', 'ul li'],
    ['const x = <b>a</b>, y = <i>b</i>; <Trans values={{ y }}>a {x}</Trans>', 'i'],
    ["import { Trans as T } from './i18n'; <T><b>a</b></T>", ''],
    ["import T from './Trans'; <T><b>a</b></T>", ''],
    ["import * as all from 'next-i18next'; <all.Trans><b>a</b></all.Trans>", ''],
    ['const { Trans: T } = useI18n(); <T><b>a</b></T>', ''],
    ['const T = useI18n().Trans; <T><b>a</b></T>', ''],
    ['({ Trans: T }) => <T><b>a</b></T>', ''],
    ['<Message i18nKey="k"><b>a</b></Message>', ''],
    ['<Transition><b>a</b></Transition>', 'b'],
    ['<Translate><b>a</b></Translate>', 'b'],
    [`${LINGUI} <Trans><b>a</b><i>b</i><i>c</i></Trans>`, 'b'],
    ["import { Trans } from 'react-i18next/icu.macro'; <Trans><b>a</b></Trans>", 'b'],
    ['<p v-translate>a <b class="x">b</b></p>', 'p'],
    ['<fbt desc="d"><b>a</b><fbt:same-param name="n" /></fbt>', 'b'],
  ])('the message %s stamps "%s"', (code, names) => expect(stamped(hook, code)).toBe(names));

  test('a message component takes no prop, and a component in it does', () => {
    const code = `import { Plural } from 'react-i18next/icu.macro'; import { Trans } from './i18n';
      <><Plural /><FbtParam /><Trans><Link>a</Link></Trans></>`;
    expect(stamped(hook, code, { components: true })).toBe('Link');
  });

  const SLATE = '<element><text bold>a</text><a /></element>';
  test.each([
    "/** @jsx jsx */ import { jsx } from 'slate-hyperscript';",
    "import { jsxt } from '@udecode/plate-test-utils';\n/** @jsx jsxt */",
    "/* @jsxRuntime classic @jsx h */ const { h } = require('hastscript');",
    "/** @jsx h */ import { createHyperscript } from 'slate-hyperscript'; const h = createHyperscript();",
    '/**\r\n * @jsxImportSource xastscript\r\n */',
    '// @jsxImportSource hastscript/svg\n',
    '/*@jsxImportSource jsx-slack*/',
    '/** @jsxImportSource @opentui/react */',
  ])('no stamp and no prop after %j', (head) => {
    expect(stamped(hook, `${head}\n<div><a /></div>`)).toBe('');
    expect(stamped(hook, `${head}\n<Card />`, { components: true })).toBe('');
  });

  test.each([
    '/** @jsxImportSource @emotion/react */',
    '/** @jsxImportSource hono/jsx */',
    "/** @jsx jsx */ import { jsx } from 'theme-ui';",
    "/** @jsx h */ import { h } from 'preact'; import { x } from 'xastscript';",
    "/** @jsx h */ import { h } from '@stencil/core';",
    'const shown = `\n/** @jsxImportSource xastscript */`;',
    'const shown = "/** @jsxImportSource xastscript */";',
    '// Write @jsxImportSource xastscript for XML.\n',
  ])('stamps stay after %j', (head) => {
    expect(stamped(hook, `${head}\n<odd><a /></odd>`)).toBe('a');
  });

  test('an unknown runtime keeps its stamps, unless the tags are of another vocabulary', () => {
    const head = "/** @jsx jsx */ import { jsx } from '../own';\n";
    expect(stamped(hook, `${head}<p><a /></p>`)).toBe('p a');
    expect(stamped(hook, `${head}<host><div /></host>`)).toBe('div');
    expect(stamped(hook, head + SLATE)).toBe('');
  });

  test("a data runtime's components need no pragma", () => {
    const code = "import { Section } from 'jsx-slack'; <><Section><b /></Section><p /></>";
    expect(stamped(hook, code)).toBe('p');
  });

  test('readAsData names runtimes, and follows aliases', () => {
    const readAsData = { runtimes: ['@acme/doc', 'make'], tags: ['Say'] };
    for (const code of [
      '/** @jsxImportSource @acme/doc */ <div />',
      "/** @jsx h */ import { h } from '@acme/doc/jsx'; <div />",
      '/** @jsx make */ <div />',
      "import { Say as S } from './say'; <S><div /></S>",
    ]) {
      expect([stamped(hook, code), stamped(hook, code, { readAsData })]).toEqual(['div', '']);
    }
  });

  test('XML that a handler builds is not part of the page', () => {
    const code = '<button onClick={() => save(<feed><entry><summary /></entry></feed>)} />';
    expect(stamped(hook, code)).toBe('button');
  });
});

describe.each(hooksFor('jsx', 'vue', 'svelte'))('$name', (hook) => {
  test.each([
    '<feed><entry><summary>s</summary></entry></feed>',
    '<entry><summary>s</summary><content><div><a>a</a></div></content></entry>',
    '<rss><channel><image><url>u</url></image><item><description><p>a</p></description></item></channel></rss>',
    '<urlset><url><image>i</image></url></urlset>',
    '<opml><body><outline></outline></body></opml>',
    '<speak><p><s>a</s><say-as>1</say-as><audio></audio></p></speak>',
    '<mjml><mj-body><mj-text><a>a</a></mj-text></mj-body></mjml>',
    '<mj-section><mj-column></mj-column></mj-section>',
    '<feed xmlns="http://www.w3.org/2005/Atom"><a>a</a></feed>',
  ])('%s is XML', (markup) => {
    expect(stamped(hook, hook.wrap(`${markup}<hr />`))).toBe('hr');
  });

  test.each([
    ['<feed><p>a</p></feed>', ['p']],
    ['<item><a>a</a></item>', ['a']],
    ['<odd><summary>a</summary></odd>', ['summary']],
    ['<details><entry><summary>a</summary></entry></details>', ['details', 'summary']],
    [
      '<svg xmlns="http://www.w3.org/2000/svg"><foreignObject><p>a</p></foreignObject></svg>',
      ['svg', 'foreignObject', 'p'],
    ],
    ['<my-feed xmlns="urn:x"><summary>a</summary></my-feed>', ['summary']],
  ])('%s is a page', (markup, names) => {
    expect(stamped(hook, hook.wrap(markup)).split(' ')).toEqual(expect.arrayContaining(names));
  });
});

test.each(hooksFor('jsx', 'svelte'))('$name: a namespace shows an unknown vocabulary', (hook) => {
  expect(stamped(hook, hook.wrap('<book xmlns="urn:x"><section><a /></section></book>'))).toBe('');
});

describe('Vue', () => {
  const [vue] = hooksFor('vue') as [Hook];
  const { compileTemplate } = createRequire(import.meta.url)('vue/compiler-sfc');
  const compile = (source: string, options = {}, bindingMetadata = {}): string => {
    const nodeTransforms = [vueTransform({ ...BASE, ...options })];
    const compilerOptions = { nodeTransforms, bindingMetadata };
    return compileTemplate({ id: 'a', filename: '/project/A.vue', source, compilerOptions }).code;
  };

  test.each([
    ['<p v-translate>a <b class="x">b</b></p>', 'p'],
    ['<p><translate>a <b>b</b></translate><i /></p>', 'p i'],
    ['<i18n-t keypath="k"><template #a><b>b</b></template></i18n-t>', 'b'],
    ['<feed><entry><div /></entry></feed>', 'div'],
  ])('%s stamps "%s"', (markup, names) => expect(stamped(vue, vue.wrap(markup))).toBe(names));

  test("an imported component is never XML's", () => {
    const source = '<speak><p /></speak>';
    expect(compile(source)).not.toContain('data-loc');
    expect(compile(source, {}, { Speak: 'setup-const' })).toContain('"A.vue:1:8"');
  });

  test('a component that is read as data gets no call site', () => {
    process.env.NODE_ENV = 'development';
    const code = compile('<Say><Word /></Say><Card />', { readAsData: { tags: ['Say'] } });
    process.env.NODE_ENV = 'test';
    expect(code.match(/locstampSite: ".*?"/g)).toEqual(['locstampSite: "A.vue:1:20"']);
  });
});

describe.each(HOOKS)('$name', (hook) => {
  const { wrap, run, extension, dialect } = hook;
  const file = `App${extension}`;
  const call = dialect === 'angular' ? 'app-button' : 'Button';
  const warningsOf = async (code: string, options = {}) =>
    (await captureWarnings(() => run(code, `/project/${file}`, { ...BASE, ...options }))).warnings;

  test('readAsData names tags and attributes', () => {
    const directive = { vue: 'v-say', svelte: 'use:say' }[dialect as string] ?? 'say';
    const code = wrap(`<p ${directive}><b>a</b></p><my-text><i>a</i></my-text><hr />`);
    expect(stamped(hook, code)).toMatch(/^p b (my-text )?i hr$/);
    const readAsData = { tags: ['MyText', 'Hr'], attributes: [directive] };
    expect(stamped(hook, code, { readAsData })).toBe('p hr');
  });

  test.each([
    `<${call} data-loc="hero" /><${call} data-loc="foot" />`,
    '<p data-loc="12:30:45"></p>',
    '<p data-loc="dashboard"></p>',
    '<p data-loc></p>',
    { vue: '<p :data-loc="a"></p>', angular: '<p [attr.data-loc]="a"></p>' }[dialect as string] ??
      '<p data-loc={a}></p>',
  ])('%s gets one warning', async (markup) => {
    const place = `${file}:2:${markup.indexOf(' ') + 2}: `;
    const expected = [expect.stringMatching(RegExp(`${place}.*"data-loc".*option "attribute"`))];
    expect(await warningsOf(wrap(markup))).toEqual(expected);
    expect(await warningsOf(wrap(markup), { format: 'id' })).toEqual(expected);
    expect(await warningsOf(wrap(markup), { attribute: 'data-stamp' })).toEqual([]);
  });

  test('a longer name or a mention is no use of the attribute', async () => {
    expect(await warningsOf(wrap('<p data-locale="de" title="data-loc">data-loc</p>'))).toEqual([]);
  });

  test.each(['plain', 'base64', 'svelte-trace', 'id'])(
    'a second hook is silent about %s stamps',
    async (format) => {
      const code = wrap(`<p><${call} /></p>`);
      for (const root of ['/project', scratch({ [file]: code })]) {
        const options = { enabled: true, root, format, components: true, names: true };
        const once = () => run(code, join(root, file), options, 2);
        const { result, warnings } = await captureWarnings(() =>
          dialect === 'vue' || isMdx(hook) ? once() : run(once(), join(root, file), options),
        );
        expect([valuesOf(result).length > 0, warnings]).toEqual([true, []]);
      }
    },
  );
});

test("an object's key is a use of the attribute, and handing a stamp on is none", async () => {
  const count = async (code: string) =>
    (await captureWarnings(() => stampJsx(code, 'a.jsx'))).warnings.length;
  expect(await count("<Button {...{ 'data-loc': 'hero' }} />")).toBe(1);
  expect(await count("({ 'data-loc': at }) => <p data-loc={props['data-loc']} />")).toBe(0);
});

test.each([
  "@Directive({ host: { 'data-loc': 'hero' } }) class A {}",
  "@Directive({ host: { '[attr.data-loc]': 'at' } }) class A {}",
  "@Directive() class A { @HostBinding('attr.data-loc') at = 1 }",
])('%s gets one warning for the whole project', async (code) => {
  const stamper = new Stamper(BASE);
  const { warnings } = await captureWarnings(() =>
    ['a.ts', 'b.ts'].map((name) => stampFile(stamper, `/project/${name}`, code)),
  );
  expect(warnings).toEqual([expect.stringContaining(`a.ts:1:${code.indexOf("'") + 1}: `)]);
});
