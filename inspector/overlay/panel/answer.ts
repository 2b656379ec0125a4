// The panel's answer to "where is this written?": the words' place if there are words, and the tag's.

import type { WrittenText } from '../../../shared-loc/browser/text.ts';
import { button, h, section, showLocation, type Child } from '../dom.ts';
import { placeLink } from '../place-link.ts';
import { codeView } from './code.ts';
import { fold } from './fold.ts';
import type { Pinned } from './pinned.ts';

const LINES_AROUND = 2;
const MOST_QUOTED = 300;
const NOWHERE =
  'These words are not found in your source. They may come from a back end, a library or a computation.';

export function answerSection(pinned: Pinned): Child {
  if (!pinned.words) return tagSource(pinned);
  const { shown, places } = pinned.words;
  const { written, candidates } = places;
  const words = shown.text.trim().slice(0, MOST_QUOTED);
  const quote = h('p.quote', { dir: 'auto' }, h('q', {}, words));
  const answer = (...content: Child[]) =>
    h('section.answer-section', { 'aria-label': 'Text' }, quote, content);
  if (written) return answer(sureAnswer(written, pinned));
  if (candidates.length === 0) return [answer(h('p.faint', {}, NOWHERE)), tagSource(pinned)];
  const question =
    candidates.length > 1
      ? `These words stand in ${candidates.length} places. Which one is shown here?`
      : 'These words stand in one place, but may not come from there.';
  return answer(h('p.doubt', {}, question), candidateList(candidates, pinned));
}

/** The tag's source, folded, when the words' place has come first. */
export function tagSection({ words, source, exact, unfolded }: Pinned): Child {
  if (!source || !words?.places.candidates[0]) return undefined;
  const summary = [titleOf(exact), ' ', h('span.tag.mono', {}, `<${source.name}>`)];
  return fold('tag', unfolded, summary, () => codeView(source, LINES_AROUND));
}

function tagSource({ source, sourceError, exact }: Pinned): Child {
  if (!source) return sourceError && section('Source', h('p.bad', {}, sourceError));
  return section(titleOf(exact), codeView(source, LINES_AROUND));
}

function titleOf(exact: boolean): string {
  return exact ? 'Source of the tag' : 'Source of the tag around it';
}

function sureAnswer(written: WrittenText, pinned: Pinned): Child {
  const { overlay, words } = pinned;
  const others = words?.places.candidates.filter((each) => each !== written) ?? [];
  const copy = button('Copy', () => overlay.copy(showLocation(written.loc)), {
    className: 'plain faint',
    'aria-label': "Copy the text's place",
  });
  const summary = `The same words in ${others.length} other ${others.length > 1 ? 'places' : 'place'}`;
  return [
    h('div.row.place', {}, placeLink(written.loc, 'Open the text', overlay), copy),
    messageOf(written),
    codeOf(written, LINES_AROUND, pinned),
    others.length > 0 && fold('others', new Set(), summary, () => candidateList(others, pinned)),
  ];
}

/** Of a data file the server gives only the string, which the quote above may have said already. */
function codeOf(written: WrittenText, around: number, { words }: Pinned): Child {
  return written.snippet.trim() !== words?.shown.text.trim() && codeView(written, around);
}

function messageOf({ key, language }: WrittenText): Child {
  if (key === undefined) return undefined;
  return h(
    'p.row.message',
    {},
    h('span.faint', {}, 'Message'),
    h('span.mono.chip', {}, key),
    language && [h('span.faint', {}, 'in'), h('span.mono.chip', {}, language)],
  );
}

function candidateList(candidates: WrittenText[], pinned: Pinned): HTMLElement {
  const { overlay, choose } = pinned;
  const rows = candidates.map((each) => {
    const take = button('Choose', () => choose(each), {
      'aria-label': `Choose ${showLocation(each.loc)}`,
    });
    const link = placeLink(each.loc, 'Open this place', overlay);
    return h(
      'li',
      {},
      h('div.row.place', {}, link, take),
      messageOf(each),
      codeOf(each, 0, pinned),
    );
  });
  return h('ol.candidates', { 'aria-label': 'Possible places' }, rows);
}
