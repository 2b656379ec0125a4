// Gathers what the page knows of some words, for the dev server to find them in the source.

import type { TextLink, TextQuery } from '../../shared-loc/browser/text.ts';
import { isSamePlace } from '../../shared-loc/browser/location.ts';
import { lineOf } from '../ancestors.ts';
import { writtenName } from '../adapters/stamps.ts';
import { framesAround } from '../frames.ts';
import type { Inspection } from '../inspect.ts';
import type { Settings } from '../settings.ts';
import { holdersOf } from './holders.ts';
import { languagesAt } from './languages.ts';
import { rowsWith } from './rows.ts';
import { ownText, squeeze, type Shown } from './shown.ts';

const MOST_LINKS = 100;

export function queryFor(
  { element, text, at, attribute }: Shown,
  { loc, exact, chain }: Inspection,
  settings: Settings & { attribute: string },
): TextQuery {
  const { frames, rows } = framesAround(element, settings);
  const call = chain.find(({ site }) => isSamePlace(site, loc));
  const links = chain.slice(0, MOST_LINKS).map((link): TextLink => ({
    name: link.name,
    site: link.site,
    file: frames.find(({ instance }) => instance === link.instance)?.file,
    bases: 'shadowRoot' in link.instance ? basesOf(link.instance) : undefined,
    holders: link === call ? holdersOf(text, link.props) : undefined,
  }));
  return {
    text,
    at,
    attribute,
    tag: element.localName,
    loc,
    exact,
    // With `components: true`, a library's element has the stamp of the call that drew it.
    isOwn:
      exact &&
      (!call || (element.hasAttribute(settings.attribute) && element.localName.includes('-'))),
    chain: links,
    around: [...lineOf(element)].flatMap((each) => each.getAttribute(settings.attribute) || []),
    path: element.ownerDocument.location?.pathname,
    rows: rowsWith(text, rows?.() ?? []),
    isRepeated: isRepeated(element, text),
    ...languagesAt(element),
  };
}

/** A subclass with no template of its own has no stamp that would tell its file. */
function basesOf({ constructor }: object): string[] {
  const names = [];
  for (let base = constructor; (base = Object.getPrototypeOf(base))?.name;)
    names.push(writtenName(base.name, ''));
  return names;
}

function isRepeated(element: Element, text: string): boolean {
  const wanted = squeeze(text);
  const { ownerDocument } = element;
  const walker = ownerDocument.createTreeWalker(ownerDocument.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { nodeValue, parentElement: other } = walker.currentNode;
    const piece = squeeze(nodeValue ?? '');
    if (
      piece &&
      other &&
      other !== element &&
      wanted.startsWith(piece) &&
      squeeze(ownText(other)) === wanted
    )
      return true;
  }
  return false;
}
