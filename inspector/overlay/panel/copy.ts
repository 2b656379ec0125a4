import type { TextPlaces, WrittenText } from '../../../shared-loc/browser/text.ts';
import type { Link } from '../../inspect.ts';
import { button, h, showLocation, type Child } from '../dom.ts';
import type { Pinned } from './pinned.ts';

export function copySection(pinned: Pinned): Child {
  const { loc, overlay } = pinned;
  if (!loc) return undefined;
  return h(
    'footer.row',
    {},
    button('Copy prompt', () => overlay.copy(promptFor(pinned)), { className: 'plain' }),
    button('Copy location', () => overlay.copy(showLocation(loc)), {
      className: 'plain',
      title: "The tag's file, line and column",
    }),
  );
}

/** Source and positions only: what the page shows can be private. */
function promptFor({ element, loc, exact, chain, source, words }: Pinned): string {
  const at = `at ${loc && showLocation(loc)}`;
  const paragraphs = [
    exact
      ? `Change the <${source?.name ?? element.localName}> ${at}.`
      : `Change the <${element.localName}> inside the ${source ? `<${source.name}>` : 'tag'} ${at}. That tag only stands around it: where the element itself is written is not known.`,
    words && aboutText(words.places),
    chain.length > 0 &&
      `It is inside these components, innermost first:\n${chain.map(aboutLink).join('\n')}`,
    source &&
      `${exact ? 'Its' : "The outer tag's"} source, from line ${source.snippetLine}:\n${source.snippet.replace(/^/gm, '    ')}`,
    'The change: ',
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}

function aboutText({ written, candidates }: TextPlaces): string {
  if (written)
    return `Its text ${JSON.stringify(written.value)} is written at ${placeOf(written)}.`;
  if (candidates.length === 0)
    return 'Its text was not found in the source, and may come from a back end or a computation.';
  const places = candidates.map((each) => `- ${placeOf(each)}`);
  return `Where its text is written is not sure. It may be at:\n${places.join('\n')}`;
}

function placeOf({ loc, key, language }: WrittenText): string {
  const message = key === undefined ? '' : `, as the message ${JSON.stringify(key)}`;
  return showLocation(loc) + message + (language ? ` in the language ${language}` : '');
}

function aboutLink({ name, site, definition }: Link): string {
  if (site) return `- ${name}, used at ${showLocation(site)}`;
  return definition ? `- ${name}, defined at ${showLocation(definition)}` : `- ${name}`;
}
