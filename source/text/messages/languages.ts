// How likely it is that a page shows a catalogue's language.

import type { Page } from '../values.ts';

export const UNRANKED = 1000;

export interface Ranking {
  /** Low is likely. */
  of(language: string | undefined): number;
  /** Whether a running library tries the languages in this order. */
  isKnown: boolean;
}

const spell = (name = '') => name.replace(/[-_]|(?<=^[a-z]{2})(?=[A-Z])/g, '-').toLowerCase();

/** @param written The languages of the catalogues. */
export function rankingFor(page: Page, written: (string | undefined)[]): Ranking {
  const all = new Set(written.map(spell));
  const wanted = page.languages.map(spell);
  function of(language: string | undefined): number {
    const own = spell(language);
    // `de` stands in for `de-AT`. `de-DE` stands in for `de` only where that has no catalogue.
    const ranks = wanted.map((each, index) => {
      const isNear = each.startsWith(`${own}-`) || (own.startsWith(`${each}-`) && !all.has(each));
      return each === own ? 2 * index : isNear ? 2 * index + 1 : UNRANKED;
    });
    return Math.min(UNRANKED, ...ranks);
  }
  // Files can be named otherwise than the library names their languages.
  return { of, isKnown: !!page.knowsLanguage && [...all].some((each) => of(each) < 2) };
}
