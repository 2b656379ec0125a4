import { expect } from '@jest/globals';
import type { Page } from 'playwright-core';
import type { App } from './app.ts';
import type { Mark } from './marks.ts';
import { eventually } from './wait.ts';

const ELEMENTS = '#app *';
const UNMARKED = 'unmarked';
const VERSION_IN_QUERY = /(?<=(?:[?&]|&amp;)(?:v|t|ts)=)\w+/g;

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

/** Waits until the elements whose stamps name a page's file are `tags`, and each stamp points at its like. */
export function expectPageStamps(
  page: Page,
  { file, text }: { file: string; text: string },
  tags: string,
): Promise<void> {
  const nameAt = (stamp: string) => {
    const [line, column] = stamp.split(':').slice(-2).map(Number);
    return /^<([\w-]+)/.exec(text.split('\n')[line! - 1]?.slice(column! - 1) ?? '')?.[1];
  };
  return eventually(async () => {
    const shown = await page.$$eval(`[data-loc^="${file}:"]`, (elements) =>
      elements.map((each) => ({ name: each.localName, stamp: each.getAttribute('data-loc')! })),
    );
    expect(shown.map(({ name }) => name).join(' ')).toBe(tags);
    expect(shown.map(({ stamp }) => nameAt(stamp)).join(' ')).toBe(tags);
  });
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
    // A clone has no shadow roots.
    const shadowsIn = (root: ParentNode): string[] =>
      [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
        shadowRoot ? [shadowRoot.innerHTML, ...shadowsIn(shadowRoot)] : [],
      );
    const shadows = shadowsIn(document.querySelector('#app')!).join('');
    return { html: app.innerHTML + shadows.replace(/ data-loc="[^"]*"/g, ''), styles };
  });
  const rename = scopeIds ? numberInOrder(scopeIds) : (text: string) => text;
  return {
    html: rename(timings ? html.replace(timings, '') : html),
    // Next's own developer tools add their font whenever they have loaded.
    styles: styles
      .filter((style) => !style.includes('__nextjs-Geist'))
      .map(rename)
      .sort(),
  };
}

/**
 * All of the document that `readUnstampedDom` leaves out, a node a line, but for the script by which
 * the overlay arrives. The head is sorted, since it fills in the order in which modules load.
 */
export async function readRestOfDocument(page: Page, app: Partial<App> = {}) {
  const { head, body } = await page.evaluate((isServerRendered) => {
    const root = document.documentElement.cloneNode(true) as Element;
    root.querySelector('#app')!.replaceChildren();
    for (const element of [root, ...root.querySelectorAll('*')])
      element.removeAttribute('data-loc');
    for (const style of root.querySelectorAll('style')) style.replaceChildren();
    for (const script of root.querySelectorAll('script')) {
      // A server's inline scripts hold its tree, with the stamps, cut into pieces by time.
      if (script.outerHTML.includes('__locstamp') || (isServerRendered && !script.src))
        script.remove();
    }
    const head = [...root.querySelector('head')!.children].map((child) => child.outerHTML);
    root.querySelector('head')!.replaceChildren();
    return { head, body: root.outerHTML.split(/(?=<)/) };
  }, app.serverRendered !== undefined);
  const steady = (text: string) =>
    withoutVersions(app.scopeIds ? text.replace(app.scopeIds, 'scope') : text, app);
  const lines = head.map(steady).sort();
  return { head: app.chunkNames ? [...new Set(lines)] : lines, body: body.map(steady) };
}

/** Takes out of URLs what differs between two starts of a server: ports, times and hashes. */
export function withoutVersions(text: string, { chunkNames }: Partial<App>): string {
  const steady = text.replace(/127\.0\.0\.1:\d+/g, 'localhost').replace(VERSION_IN_QUERY, '');
  return chunkNames ? steady.replace(chunkNames, '') : steady;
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
