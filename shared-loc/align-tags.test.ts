import { expect, test } from '@jest/globals';
import { readJsxTags } from '../swc-transform/read-tags.ts';
import { alignTags } from './align-tags.ts';

// Each `^` stands before a saved tag that must be found; `found` gives them in the code's order.
test.each([
  ['an attribute was rewritten', '^<a x="1">^<b/></a>', '<a x="2"><b/></a>', [0, 1]],
  ['line ends were changed', '^<a>\r\n^<b/>\r\n</a>', '<a>\n<b/>\n</a>', [0, 1]],
  ['namesakes were swapped', '[^<a>1</a>, ^<a>2</a>]', '[<a>2</a>, <a>1</a>]', [1, 0]],
  ['a namesake was added', '^<a k="1">^<b>1</b></a>', '<a k="1"><b>0</b><b>1</b></a>', [0, -1, 1]],
  ['a twin was added', '[<b/>]', '[<b/>, <b/>]', [-1, -1]],
  ['a twin was removed', '[<b/>, <b/>]', ';[<b/>]', [-1]],
  ['the tags were generated', '# Title `<p>`', '<><h1>Title</h1><p>x</p></>', [-1, -1]],
])('%s', (_, marked, code, found) => {
  const saved = marked.replaceAll('^', '');
  const starts = [...marked.matchAll(/\^/g)].map(({ index }, nth) => index - nth);
  const tags = readJsxTags(code, 'a.jsx', {});
  const offsets = alignTags(code, tags, saved);
  expect(tags.map((tag) => offsets.get(tag))).toEqual(found.map((nth) => starts[nth]));
});

test('each of 20,000 tags is found after another was added', () => {
  const items = '<li id="a">a</li>'.repeat(20_000);
  const code = `<ul><b />${items}</ul>`;
  const tags = readJsxTags(code, 'a.jsx', {});
  const offsets = alignTags(code, tags, `<ul>${items}<b /></ul>`);
  const moved = tags.filter((tag) => offsets.get(tag) === tag.start - '<b />'.length);
  expect(moved).toHaveLength(20_000);
});
