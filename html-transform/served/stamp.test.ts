import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { Stamper } from '../../shared-loc/stamper.ts';
import { SEEDED } from '../../test-fixtures/support/generate.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { stampServed } from './stamp.ts';

const scratch = useScratch();
const DOCTYPE = '<!doctype html>\n';
const NUMBERS = '①②③④⑤⑥';
const bare = (text: string) => text.replace(/[①-⑥]/g, '');

/** A number before a written `<` names that tag. The result has it before each tag with its stamp. */
function serve(written: string, served: string, isFinal = true): string {
  const root = scratch({ 'a.html': DOCTYPE + bare(written) });
  const numberAt = (column: number) =>
    [...NUMBERS].find(
      (each) => written.includes(each) && bare(written.split(each)[0]!).length === column - 1,
    );
  return stampServed(new Stamper({ root }), join(root, 'a.html'), served, { isFinal }).replace(
    /(<[^<>]*) data-loc="a\.html:2:(\d+)"/g,
    (_, opening, column) => `${numberAt(Number(column)) ?? '?'}${opening}`,
  );
}

test.each([
  ['an added tag', '①<p>a</p>②<p>b</p>', '<p>new</p>①<p>a</p>②<p>b</p>'],
  ['an added twin', '<p>a</p>①<p>b</p>', '<p>a</p><p>a</p>①<p>b</p>'],
  ['a dropped twin', '<hr><hr>①<br>', '<hr>①<br>'],
  ['moved tags', '①<p>a</p>②<p>b</p>', '②<p>b</p>①<p>a</p>'],
  ['an added frame', '①<p>a</p>', '<html><head></head><body>①<p>a</p></body></html>'],
  ['a changed frame', '①<html>②<body>③<p>a', '①<html lang=de>②<body class=a>③<p>a'],
  ['a wrapper', '①<p>a</p>②<b>b</b>', '<main><div>①<p>a</p>②<b>b</b></div></main>'],
  ['a wrapper of the same name', '<div>②<b>b</b></div>', '<div><div>②<b>b</b></div></div>'],
  ['rewritten URLs', '①<img src=a>②<img src=b>', '①<img src=/x/a>②<img src=/x/b>'],
  ['translated texts', '①<p>a</p>②<p>b</p>', '①<p>c</p>②<p>d</p>'],
  ['a changed text beside an added tag', '<p>a</p>', '<p>b</p><p>c</p>'],
  ['a tag that went, and one that came elsewhere', '<p>a</p>①<hr>', '①<hr><p>b</p>'],
  ['a replaced tag', '<div id=a></div>', '<div id=b></div>'],
  ['a filled mount point', '①<div id=a></div>', '①<div id=a><p>a</p></div>'],
  ['a minifier', '①<p  class="a" hidden="">a  <!-- b --></p>', '①<p class=a hidden>a</p>'],
  ['values', '①<p class="%A_B%"><%= a %></p>②<p>{{ b }}</p>', '①<p class="x">y</p>②<p>z</p>'],
  ['a value with tags', '①<div><%= a %>②<p>a</p></div>', '①<div><p>b</p>②<p>a</p></div>'],
  [
    'a loop',
    '①<ul>②<li>top</li><% for (a of b) { %>③<li>④<b><%= a %></b></li><% } %></ul>',
    '①<ul>②<li>top</li>③<li>④<b>x</b></li>③<li>④<b>y</b></li></ul>',
  ],
  ['a condition', '{{#if a}}①<p>a</p>{{else}}②<p>b</p>{{/if}}', '②<p>b</p>'],
  ['twins in branches', '{% if a %}<p>a</p>{% else %}<p>a</p>{% endif %}', '<p>a</p>'],
  ['a loop beside a twin', '<% for (;;) { %><hr><% } if (a) { %><hr><% } %>', '<hr><hr>'],
  ['a branch beside a partial', '①<i>{{#if a}}<b>{{a}}</b>{{/if}}{{> b}}</i>', '①<i><b>x</b></i>'],
  ['branches that open a tag', '<% if (a) { %><p a><% } else { %><p b><% } %>x</p>', '<p c>x</p>'],
  ['a body in each branch', '<% if (a) { %><body a><% } else { %><body b><% } %>', '<body b>'],
  ['markup in a script', '①<p>a</p>', '<script>"<p>a</p>"</script>①<p>a</p>'],
])('with %s, a tag gets its own stamp or none', (_, written, served) => {
  expect(serve(written, bare(served))).toBe(served);
});

test('what a server may look for by its text stays as it is written', () => {
  const page =
    '<html><body><div id="a"></div><div id="b"> <!--b--> </div><app-root></app-root>①<p id="c">c</p>②<hr id="d">';
  expect(serve(page, bare(page), false)).toBe(page);
});

test('a page that has its stamps gets no second ones', () => {
  expect(serve('<p>a</p>', '<p data-loc="b">a</p>')).toBe('<p data-loc="b">a</p>');
});

test('a fragment is no page, whoever serves it', () => {
  const code = '<!-- <body> --><header>{{ a }}</header>';
  const root = scratch({ 'a.html': code });
  expect(stampServed(new Stamper({ root }), join(root, 'a.html'), code, { isFinal: true })).toBe(
    code,
  );
});

test('wherever a plugin adds a tag, none gets the stamp of another', async () => {
  const root = scratch();
  const name = fc.constantFrom('div', 'span');
  const { nodes } = fc.letrec<{ nodes: any[] }>((tie) => ({
    nodes: fc.array(
      fc.record({
        name,
        text: fc.constantFrom('', 'a', 'b'),
        children: fc.oneof({ maxDepth: 3 }, fc.constant([]), tie('nodes')),
      }),
      { maxLength: 4 },
    ),
  }));
  let found = 0;
  const property = fc.property(nodes, fc.nat(8), (top, addedAt) => {
    // Each written tag has a line of its own. `expected` has one entry for each served tag.
    const expected: (number | undefined)[] = [];
    let [written, served, line] = [DOCTYPE, '', 1];
    const write = (list: any[], inAdded: boolean) => {
      for (const { name, text, children } of list) {
        const isWritten = !inAdded && expected.length !== addedAt;
        expected.push(isWritten ? ++line : undefined);
        served += `<${name}>${text}`;
        if (isWritten) written += `<${name}>${text}\n`;
        write(children, !isWritten);
        served += `</${name}>`;
        if (isWritten) written += `</${name}>`;
      }
    };
    write(top, false);
    writeFileSync(join(root, 'a.html'), written);
    const html = stampServed(new Stamper({ root }), join(root, 'a.html'), served, {
      isFinal: true,
    });
    for (const [index, [, at]] of [
      ...html.matchAll(/<\w+(?: data-loc="a.html:(\d+))?/g),
    ].entries()) {
      if (at) expect([Number(at), ++found]).toEqual([expected[index], found]);
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: SEEDED.numRuns * 5 });
  expect(found).toBeGreaterThan(500);
});
