import { describe, expect, test } from '@jest/globals';
import type { TextQuery } from '../../shared-loc/browser/text.ts';
import { locateClasses } from '../../source/edit/classes.ts';
import { applyText } from '../../source/edit/words.ts';
import { Project } from '../../source/project.ts';
import { locateWords } from '../../source/text/locate.ts';
import { describeWords } from '../../source/text/written.ts';
import { addAstro } from '../../test-fixtures/support/cases/astro.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';

const scratch = useScratch();

/** `①`, `②` stand before the tags around the element, outermost first, and `§` before its own. `→` is the sure place. */
const MARKS = /[§①②→]/g;
const PAGE = 'src/pages/index.astro';
const CARD = 'src/Card.astro';
const page = (markup: string, script = '') =>
  `---\nimport Card from '../Card.astro';\n${script}\n---\n${markup}`;
const TITLED = '---\nconst { title } = Astro.props;\n---\n§<h2>{title}</h2>';

describe.each([6, 7] as const)('under Astro %i', (major) => {
  function look(marked: Record<string, string>, text: string, more = {}, options = {}) {
    const files = Object.entries(marked).map(([file, code]) => [file, code.replace(MARKS, '')]);
    const root = scratch({ 'package.json': '{}', ...Object.fromEntries(files) });
    addAstro(root, major);
    const places = (mark: string) =>
      Object.entries(marked).flatMap(([file, code]) => {
        if (!code.includes(mark)) return [];
        const lines = code.split(mark)[0]!.replace(MARKS, '').split('\n');
        return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
      });
    const around = [...'§②①'].flatMap(places);
    const query: TextQuery = {
      text,
      at: 0,
      tag: 'h2',
      loc: around[0]!,
      exact: true,
      isOwn: true,
      // As a page guesses it from stamps.
      chain: [{ name: 'Card', site: around[1] ?? null }],
      around: around.map(({ file, line, column }) => `${file}:${line}:${column}`),
      path: '/',
      isRepeated: false,
      languages: [],
      ...more,
    };
    const project = new Project({ root, ...options });
    const { matches, isSure } = locateWords(project, query);
    const loc = isSure ? describeWords(matches[0]!).loc : null;
    return { project, query, matches, loc, expected: places('→')[0] ?? null };
  }

  test.each<[string, Record<string, string>, Partial<TextQuery>?, object?]>([
    [
      'its own text',
      { [PAGE]: '<i>😀</i>§<p>\n  →Tea &amp; cake {/* no */}</p>' },
      { text: 'Tea & cake' },
    ],
    ['an attribute', { [PAGE]: '§<img alt="→Tea">' }, { attribute: 'alt' }],
    [
      'a constant, past early returns',
      {
        [PAGE]: page(
          '§<p>{a}</p>',
          "if (x) return y;\n\tif (z) { return }\nconst a: string = '→Tea';",
        ),
      },
    ],
    [
      'imported data, in a list of tags side by side',
      {
        [PAGE]: page(
          '{all.map(({ name }) => <dt>x</dt> §<dd>{name}</dd>)}',
          "import all from '../all.json';",
        ),
        'src/all.json': '[{ "name": "Milk" }, { "name": "→Tea" }]',
      },
    ],
    [
      'what getStaticPaths gives',
      {
        [PAGE]: page(
          '§<p>{Astro.props.a}</p>',
          "export const getStaticPaths = () => [{ props: { a: '→Tea' } }];",
        ),
      },
    ],
    ['a prop', { [PAGE]: page('<Card title="Milk" /><Card title="→Tea" />'), [CARD]: TITLED }],
    [
      'a prop, and not the attribute of the element around the call',
      { [PAGE]: page('①<div title="Tea"><Card title={fetched} /></div>'), [CARD]: TITLED },
    ],
    [
      'the call inside the same elements',
      {
        [PAGE]: page('<nav><Card title="Tea" /></nav>①<main><Card title="→Tea" /></main>'),
        [CARD]: TITLED,
      },
      { isRepeated: true },
    ],
    [
      'neither of two equal calls',
      { [PAGE]: page('<Card title="Tea" /><Card title="Tea" />'), [CARD]: TITLED },
    ],
    [
      'no call, if one in an unstamped element is equal',
      { [PAGE]: page('<nav><Card title="Tea" /></nav><Card title="Tea" />'), [CARD]: TITLED },
      {},
      { shouldTag: (name: string) => name !== 'nav' },
    ],
    [
      'no call, if another may have computed the same words',
      { [PAGE]: page('<Card title={fetched} /><Card title="Tea" />'), [CARD]: TITLED },
      { isRepeated: true },
    ],
    [
      'no call, if unknown content may hold another',
      {
        [PAGE]: page('<Content /><Card title="Tea" />', 'const { Content } = await render(post);'),
        [CARD]: TITLED,
      },
      { isRepeated: true },
    ],
    [
      'the page of the URL',
      {
        [PAGE]: page('<Card title="Tea" />'),
        'src/pages/[...rest].astro': page('<Card title="Tea" />'),
        'src/pages/café.astro': page('<Card title="→Tea" />'),
        [CARD]: TITLED,
      },
      { path: '/caf%C3%A9/' },
    ],
    [
      'a page with a parameter',
      {
        [PAGE]: page('<Card title="Tea" />'),
        'src/pages/no-[id].astro': page('<Card title="→Tea" />'),
        [CARD]: TITLED,
      },
      { path: '/no-1' },
    ],
    [
      'no page for an unknown URL',
      { [PAGE]: page('<Card title="Tea" />'), [CARD]: TITLED },
      { path: '/other' },
    ],
    [
      'no page that may hand its URL on',
      {
        [PAGE]: page('<Card title="Tea" />', "if (a) return Astro.rewrite('/b');"),
        [CARD]: TITLED,
      },
    ],
    [
      'a default',
      {
        [PAGE]: page('<Card />'),
        [CARD]: "---\nconst { title = '→Tea' } = Astro.props;\n---\n§<h2>{title}</h2>",
      },
    ],
    [
      'a named slot, under a condition',
      {
        [PAGE]: page('<Card>Tea{on && <Fragment slot="top">→Tea</Fragment>}</Card>'),
        [CARD]: '§<h2><slot name="top">None</slot></h2><slot />',
      },
    ],
    [
      'a rendered slot',
      {
        [PAGE]: page('<Card><Fragment slot="top">→Tea</Fragment></Card>'),
        [CARD]:
          "---\nconst { top = await Astro.slots.render('top') } = Astro.props;\n---\n§<h2 set:html={top} />",
      },
    ],
    [
      "a spread, through a layout, a library's component and a tag by name",
      {
        [PAGE]: page(
          '<Layout><Box><Card {...offer} /></Box></Layout>',
          "import Layout from '../Layout.astro';\nimport Box from 'lib';\nconst offer = { title: '→Tea' };",
        ),
        'src/Layout.astro':
          "---\nconst Tag = 'div';\n---\n①<html>②<body><Tag><slot /></Tag></body></html>",
        [CARD]: TITLED,
      },
    ],
    [
      'the content of a tag by name',
      { [PAGE]: page('§<div><Tag>→Tea</Tag></div>', "const Tag = 'h2';") },
      { exact: false, isOwn: false },
    ],
    [
      "an island's prop",
      {
        [PAGE]: page('①<div title="Tea"><Card client:load title="→Tea" /></div>').replace(
          '.astro',
          '.jsx',
        ),
        'src/Card.jsx': 'export default function Card({ title }) { return §<h2>{title}</h2>; }',
      },
    ],
  ])('finds %s', (...[, files, more, options]) => {
    const { loc, expected } = look(files, 'Tea', more, options);
    expect(loc).toEqual(expected);
  });

  test.each([
    ['Milk & more', 'title="Milk & more"'],
    ['a &amp; "b"', 'title={"a \\u0026amp; \\u0022b\\u0022"}'],
  ])('writes the prop %s so that both compilers read it alike', (typed, written) => {
    const { matches } = look({ [PAGE]: page('<Card title="Tea" />'), [CARD]: TITLED }, 'Tea');
    expect(applyText(matches[0]!, typed)).toBe(page(`<Card ${written} />`));
  });

  test("finds the classes of a tag and of its call, and not an outer element's", () => {
    const { project, query } = look(
      {
        [PAGE]: page('①<div class="wide"><Card class="wide red" /></div>'),
        [CARD]: "§<h2 class:list={['card', Astro.props.class]} />",
      },
      'card wide red',
    );
    const { strings, caller } = locateClasses(project, query);
    expect([strings.map(({ value }) => value), caller]).toEqual([['card', 'wide red'], undefined]);
  });
});
