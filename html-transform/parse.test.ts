import { expect, test } from '@jest/globals';
import { readHtmlTags, type Markup } from './parse.ts';

/** `code` with a `^` where each stamp would go. In it, `${…}` is a hole. */
function marked(code: string, as?: Markup['as']): string {
  const holes = [...code.matchAll(/\$\{.*?}/g)].map(({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
  }));
  return readHtmlTags(code, { as, holes })
    .filter(({ kind }) => kind === 'element')
    .reduceRight(
      (text, { insertAt }) => `${text.slice(0, insertAt)}^${text.slice(insertAt)}`,
      code,
    );
}

test.each([
  ['implied tags', '<table^><tr^><td^>a</table></p></br>'],
  ['clones', '<p^><b^>a<p^>b</b><i^><div^>c</i></div>'],
  ['a second body', '<body^><body class=a>'],
  ['text that is no markup', '<textarea^><b></textarea><!-- <i> --><script^>"<u>"</script>'],
  ['a template', '<template^><td^>a</td></template>'],
  ['odd attributes', '<a b="c"d="e"^><a b=1 b=2^><a b^ c=><a b=c/^><br^/>'],
  ['a byte-order mark', '\uFEFF<!doctype html>\r\n<html^><head^></head><body^>😀<p^>'],
  ['holes in the head', '<head^>${a}${b} ${c}</head><body^>'],
  ['holes in a tag', '<a b=${c > "d"} e="f>g" ${h}^><a b=${c}${d}^>'],
  ['markup in a hole', '<p^>${"<b>"}</p>'],
  ['a hole in a name', '<h${n}><${a}>'],
])('finds the written tags, with %s', (_, expected) => {
  expect(marked(expected.replaceAll('^', ''))).toBe(expected);
});

test('reads a fragment as a template or an SVG holds it', () => {
  expect(marked('<td>a</td>')).toBe('<td>a</td>');
  expect(marked('<td>a</td>', 'fragment')).toBe('<td^>a</td>');
  expect(marked('<style/><g/>', 'fragment')).toBe('<style^/><g/>');
  expect(marked('<style/><g/>', 'svg')).toBe('<style^/><g^/>');
});

test('gives each tag its range and its parent, also without a closing tag', () => {
  const code = '<ul><li>a<br><li>b</li></ul>';
  const tags = readHtmlTags(code).map((tag) => [code.slice(tag.start, tag.end), tag.parent?.name]);
  expect(tags).toEqual([
    [code, undefined],
    ['<li>a<br>', 'ul'],
    ['<br>', 'li'],
    ['<li>b</li>', 'ul'],
  ]);
});
