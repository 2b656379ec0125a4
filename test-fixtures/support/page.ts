import { expect } from '@jest/globals';
import type { Page } from 'playwright-core';
import type { Mark } from './marks.ts';
import { eventually } from './wait.ts';

const ELEMENTS = '#app *';

/** Waits until the app shows these marks and no other element, each with its own tag's stamp. */
export function expectStamps(page: Page, marks: Mark[]): Promise<void> {
  const named = new Set(marks.filter(({ tag }) => tag).map(({ mark }) => mark));
  const describe = ({ mark, tag, stamp }: Mark) =>
    `${mark} <${named.has(mark) ? tag : '*'}> ${stamp}`;
  return eventually(async () => {
    // A tag in a loop makes many elements.
    const shown = new Set((await readElements(page)).map(describe));
    expect([...shown].sort()).toEqual(marks.map(describe).sort());
  });
}

/** Waits until the app shows these marks, none of them stamped. */
export function expectNoStamps(page: Page, marks: Mark[]): Promise<void> {
  return expectStamps(
    page,
    marks.map((mark) => ({ ...mark, stamp: null })),
  );
}

function readElements(page: Page) {
  return page.$$eval(ELEMENTS, (elements) =>
    elements.map((element) => ({
      mark: element.getAttribute('data-mark') ?? 'unmarked',
      tag: element.localName,
      stamp: element.getAttribute('data-loc'),
    })),
  );
}

/** The app's HTML without its stamps, and its style sheets, whose selectors hold the scope IDs. */
export function readUnstampedDom(page: Page): Promise<{ html: string; styles: string[] }> {
  return page.evaluate(() => {
    const app = document.querySelector('#app')!.cloneNode(true) as Element;
    for (const element of app.querySelectorAll('*')) element.removeAttribute('data-loc');
    const styles = [...document.querySelectorAll('style')].map((style) =>
      style.textContent.replace(/\/\*# sourceMappingURL=.*/, ''),
    );
    return { html: app.innerHTML, styles: styles.sort() };
  });
}
