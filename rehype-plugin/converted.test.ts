import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { insertAll } from '../shared-loc/splice.ts';
import { Stamper } from '../shared-loc/stamper.ts';
import { SEEDED } from '../test-fixtures/support/generate.ts';
import { renderMarkdown, stampsIn } from '../test-fixtures/support/markdown.ts';
import { useScratch } from '../test-fixtures/support/scratch.ts';
import { stampConverted } from './converted.ts';
import locstamp from './index.ts';

const scratch = useScratch();

function stamp(saved: string, html: string, flavor: 'vue' | 'svelte' = 'vue') {
  const root = scratch({ 'a.md': saved });
  const { insertions, calls } = stampConverted(
    new Stamper({ root }),
    html,
    join(root, 'a.md'),
    flavor,
  );
  const stamped = insertAll(html, insertions);
  const places = stampsIn(stamped).map(({ name, value }) => `${name} ${value.slice(5)}`);
  return { stamped, places, calls };
}

test('what a host adds gets no stamp, and keeps none from the rest', () => {
  const html =
    '<h1 id="b">A <a href="#b">&ZeroWidthSpace;</a></h1><div class="tip"><p>TIP</p><p>“B”</p></div>';
  expect(stamp('# A {#b}\n\n::: tip\n"B"\n:::\n', html).places).toEqual(['h1 1:1', 'p 4:1']);
});

test('a sample that is included does not take the place of one that became a diagram', () => {
  const saved = '<<< ./a.js\n\nText\n\n```mermaid\ngraph\n```\n';
  const html = '<pre><code>let a</code></pre><p>Text</p><Diagram />';
  expect(stamp(saved, html).places).toEqual(['p 3:1']);
});

test('a footnote, which moves, takes no place and gives none', () => {
  const html = '<p>A<sup>1</sup></p><p>See</p><ol><li><p>See</p></li></ol>';
  expect(stamp('A[^1]\n\n[^1]: See\n\nSee\n', html).places).toEqual([]);
});

test("a tag with a framework's syntax is stamped after its last attribute", () => {
  const tag = '<button onclick={() => a > "}"} {...b}';
  expect(stamp(`${tag}>A</button>`, `${tag}>A</button>`, 'svelte').stamped).toBe(
    `${tag} data-loc="a.md:1:1">A</button>`,
  );
  expect(stamp('A <b @click="c">D</b>', '<p>A <b @click="c">D</b></p>').places).toEqual([
    'p 1:1',
    'b 1:3',
  ]);
});

test("a layout's component gets a site, and no prop", () => {
  const html = '<Components.p>A</Components.p><Components.p>Added</Components.p>';
  expect(stamp('\nA', html, 'svelte')).toMatchObject({
    stamped: html,
    calls: [
      { name: 'Components.p', start: 1 },
      { name: 'Components.p', start: undefined },
    ],
  });
});

const word = fc.constantFrom('a', 'b', 'c *d*', '**a** b', '`# a`', '[a](/b) é😀', '![](/a)');
const block = fc.oneof(
  word,
  word.map((text) => `## ${text}`),
  word.map((text) => `> ${text}`),
  word.map((text) => `~~~\n## ${text}\n~~~`),
  fc.tuple(word, word).map(([one, two]) => `- ${one}\n- ${two}\n\n***`),
  fc.tuple(word, word).map(([one, two]) => `| ${one} |\n|---|\n| ${two} |`),
);
const blocks = fc
  .array(block, { maxLength: 5 })
  .map((all) => all.map((each) => `${each}\n\n`).join(''));

/** unified's own positions are the truth that words alone must arrive at. */
function truthOf(text: string): string {
  const root = scratch({ 'a.md': text });
  const rehypePlugins = [[locstamp, { enabled: true, root }]];
  return renderMarkdown(text, join(root, 'a.md'), { rehypePlugins }).replace(/<link[^>]*>/g, '');
}
const bare = (html: string) => html.replace(/ data-loc="[^"]*"/g, '');

test('on generated pages, words find every element where positions do', async () => {
  const property = fc.property(blocks, (text) => {
    const truth = truthOf(text);
    const { places } = stamp(text, bare(truth));
    expect(places).toEqual(stampsIn(truth).map(({ name, value }) => `${name} ${value.slice(5)}`));
    expect(places).toHaveLength(truth.match(/<\w/g)?.length ?? 0);
  });
  await fc.assert(property, SEEDED);
});

test('with an include of like words, no stamp is wrong, by words or by lines', async () => {
  const property = fc.property(blocks, blocks, blocks, (before, included, after) => {
    const saved = `${before}@include\n\n${after}`;
    const handed = before + included + after;
    const truth = truthOf(saved).replace(/<p [^>]*>@include<\/p>/, () => bare(truthOf(included)));
    const eachIn = (html: string) =>
      html.match(/<\w[^>]*>/g)?.filter((tag) => !tag.startsWith('<link')) ?? [];
    const root = scratch({ 'a.md': saved });
    const rehypePlugins = [[locstamp, { enabled: true, root }]];
    const byLines = renderMarkdown(handed, join(root, 'a.md'), { rehypePlugins });
    const placeOf = (tag = '') => /data-loc="[^"]*"/.exec(tag)?.[0];
    for (const html of [stamp(saved, bare(truth)).stamped, byLines])
      for (const [index, tag] of eachIn(html).entries())
        expect([undefined, placeOf(eachIn(truth)[index])]).toContain(placeOf(tag));
  });
  await fc.assert(property, SEEDED);
});
