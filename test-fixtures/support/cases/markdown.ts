import { expect } from '@jest/globals';
import locstamp from '../../../rehype-plugin/index.ts';
import { renderMarkdown, stampsIn } from '../markdown.ts';
import { attributeOf, isOwnStamp, type Runner } from './case.ts';

export const runMarkdown: Runner = (testCase) => {
  const { code, path, options } = testCase;
  const attribute = attributeOf(testCase);
  const html = renderMarkdown(code, path, { rehypePlugins: [[locstamp, options]] });
  const bare = (text: string) =>
    text.replace(new RegExp(` ${attribute}(?:-name)?="[^"]*"`, 'g'), '');
  expect(bare(html)).toBe(bare(renderMarkdown(code, path, {})));
  const names = stampsIn(html, `${attribute}-name`);
  const found = stampsIn(html, attribute)
    .filter(({ value }) => isOwnStamp(value))
    .map(({ name, value }, index) => ({ value, tagName: name, stampedName: names[index]?.value }));
  // A tag in a loop makes many elements.
  return [...new Map(found.map((each) => [each.value + each.tagName, each])).values()];
};
