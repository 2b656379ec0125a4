import { button, h, section, showLocation, type Child } from '../dom.ts';
import type { Pinned } from './pinned.ts';

export function sourceSection({ source, sourceError, exact }: Pinned): Child {
  if (!source) return sourceError && section('Source', h('p.bad', {}, sourceError));
  const {
    snippet,
    snippetLine,
    snippetMark: [start, end],
  } = source;
  const numbers = snippet.split('\n').map((_, index) => snippetLine + index);
  // Deep tags would stand out of view.
  const indent = Math.min(
    ...snippet
      .split('\n')
      .map((line) => line.search(/\S|$(?<=\S)/))
      .filter((depth) => depth >= 0),
  );
  const part = (from: number, to?: number) =>
    snippet
      .slice(from, to)
      .replace(new RegExp(`${from ? '(\\n)' : '(^|\\n)'}[ \\t]{0,${indent}}`, 'g'), '$1');
  const code = h('code', {}, part(0, start), h('mark', {}, part(start, end)), part(end));
  return section(
    exact ? 'Source' : 'Source of the tag around it',
    h('pre', { tabIndex: 0 }, h('span.faint', { 'aria-hidden': true }, numbers.join('\n')), code),
  );
}

export function copySection(pinned: Pinned): Child {
  const { loc, overlay } = pinned;
  if (!loc) return undefined;
  const buttons = [
    button('Copy location', () => overlay.copy(showLocation(loc))),
    button('Copy prompt', () => overlay.copy(promptFor(pinned))),
  ];
  return h('section', {}, h('div.row', {}, buttons));
}

/** Source and positions only: what the page shows can be private. */
function promptFor({ element, loc, exact, chain, source }: Pinned): string {
  const at = `at ${loc && showLocation(loc)}`;
  const calls = chain.map(
    ({ name, site }) => `- ${name}${site ? `, used at ${showLocation(site)}` : ''}`,
  );
  const paragraphs = [
    exact
      ? `Change the <${source?.name ?? element.localName}> ${at}.`
      : `Change the <${element.localName}> inside the ${source ? `<${source.name}>` : 'tag'} ${at}. That tag only stands around it: where the element itself is written is not known.`,
    calls.length > 0 && `It is inside these components, innermost first:\n${calls.join('\n')}`,
    source &&
      `${exact ? 'Its' : "The outer tag's"} source, from line ${source.snippetLine}:\n${source.snippet.replace(/^/gm, '    ')}`,
    'The change: ',
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}
