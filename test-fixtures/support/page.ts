import { expect } from '@jest/globals';
import type { Page } from 'playwright-core';
import type { App } from './app.ts';
import type { Mark } from './marks.ts';
import { eventually } from './wait.ts';

const ELEMENTS = '#app *';
const UNMARKED = 'unmarked';

type Tolerance = Pick<App, 'libraryElements'>;

/** Waits until the app shows these marks and no other element, each with its own tag's stamp. */
export function expectStamps(page: Page, marks: Mark[], app: Tolerance = {}): Promise<void> {
  const named = new Set(marks.filter(({ tag }) => tag).map(({ mark }) => mark));
  const describe = ({ mark, tag, stamp }: Mark) =>
    `${mark} <${named.has(mark) ? tag : '*'}> ${stamp}`;
  const counts = ({ mark, stamp }: Mark) =>
    !app.libraryElements || mark !== UNMARKED || stamp !== null;
  return eventually(async () => {
    // A tag in a loop makes many elements.
    const shown = new Set((await readElements(page)).filter(counts).map(describe));
    expect([...shown].sort()).toEqual(marks.map(describe).sort());
  });
}

/** Waits until the app shows these marks, none of them stamped. */
export function expectNoStamps(page: Page, marks: Mark[], app: Tolerance = {}): Promise<void> {
  return expectStamps(
    page,
    marks.map((mark) => ({ ...mark, stamp: null })),
    app,
  );
}

function readElements(page: Page) {
  return page.$$eval(
    ELEMENTS,
    (elements, unmarked) =>
      elements.map((element) => ({
        mark: element.getAttribute('data-mark') ?? unmarked,
        tag: element.localName,
        stamp: element.getAttribute('data-loc'),
      })),
    UNMARKED,
  );
}

/** The app's HTML without its stamps, and its style sheets, whose selectors hold the scope IDs. */
export async function readUnstampedDom(page: Page, app: Partial<App> = {}) {
  const { scopeIds, timings, hydratedStyle } = app;
  if (hydratedStyle) {
    await page.waitForFunction(
      (text) => [...document.querySelectorAll('style')].some((s) => s.textContent.includes(text)),
      hydratedStyle,
    );
  }
  const { html, styles } = await page.evaluate(() => {
    const app = document.querySelector('#app')!.cloneNode(true) as Element;
    for (const element of app.querySelectorAll('*')) element.removeAttribute('data-loc');
    const styles = [...document.querySelectorAll('style')].map((style) =>
      style.textContent.replace(/\/\*# sourceMappingURL=.*/g, ''),
    );
    return { html: app.innerHTML, styles };
  });
  const rename = scopeIds ? numberInOrder(scopeIds) : (text: string) => text;
  return {
    html: rename(timings ? html.replace(timings, '') : html),
    styles: styles.map(rename).sort(),
  };
}

/** Gives each distinct ID a number, which keeps the link between an element and its styles. */
function numberInOrder(ids: RegExp): (text: string) => string {
  const numbers = new Map<string, number>();
  return (text) =>
    text.replace(ids, (id) => {
      if (!numbers.has(id)) numbers.set(id, numbers.size);
      return `scope-${numbers.get(id)}`;
    });
}
