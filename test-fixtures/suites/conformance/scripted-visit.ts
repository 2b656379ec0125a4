// What a person does on any app's page, and what the app hears of it.

import type { Page } from 'playwright-core';
import { pointAt } from '../../support/overlay-page.ts';

/** The apps have few controls, and using those would change what later tests find. */
const CONTROLS = `
  <input id="first"><input id="second"><input id="box" type="checkbox">
  <div id="scroller" style="height: 40px; overflow: auto"><div style="height: 400px"></div></div>
  <div id="handle" style="height: 40px; user-select: none"></div>`;

/** The browser merges these by the frame, so their number and order vary. */
const BY_THE_FRAME = /^(?:scroll|selectionchange|select) /;

export const HEADING = '#app h1';

/** Adds the controls, and listeners as an app would: after the page's own scripts have begun. */
export async function listen(page: Page) {
  const ears = await page.evaluateHandle(addListeners, [CONTROLS, HEADING] as const);
  return {
    /** What was heard since the last call. */
    async heard(): Promise<string[]> {
      await nextFrames(page);
      const all = await ears.evaluate(({ take }) => take());
      const merged = new Set(all.filter((line) => BY_THE_FRAME.test(line)));
      return [...all.filter((line) => !merged.has(line)), ...[...merged].sort()];
    },
    state: () => ears.evaluate(({ state }) => state()),
    stop: () => ears.evaluate(({ stop }) => stop()),
  };
}

/** Runs in the page. */
function addListeners([markup, heading]: readonly [string, string]) {
  const controls = document.body.appendChild(document.createElement('div'));
  controls.id = 'controls';
  controls.style.cssText = 'position: fixed; top: 300px; left: 300px; background: white';
  controls.innerHTML = markup;

  const handlers: string[] = [];
  for (const key in document.body) if (key.startsWith('on')) handlers.push(key.slice(2));
  // Time and the network cause the ones left out.
  const types = [...new Set([...handlers, 'focusin', 'focusout'])].filter(
    (type) => !/animation|transition|message|load|pointerrawupdate|scrollend/i.test(type),
  );
  const listening = new AbortController();
  const log: [place: string, event: Event, target: string][] = [];
  const nameOf = (target: any) =>
    target.id || target.dataset?.mark || target.nodeName?.toLowerCase() || 'window';
  for (const place of [window, document, controls, document.querySelector(heading)!]) {
    const options = { capture: place === window, passive: true, signal: listening.signal };
    const hear = (event: Event) => log.push([nameOf(place), event, nameOf(event.target)]);
    for (const type of types) place.addEventListener(type, hear, options);
  }

  return {
    take: () =>
      log.splice(0).map(([place, event, target]) => {
        const { type, code = '', defaultPrevented, isTrusted } = event as KeyboardEvent;
        const flags = [defaultPrevented && 'prevented', !isTrusted && 'synthetic'];
        return [type, code, 'on', target, 'at', place, ...flags].filter(Boolean).join(' ');
      }),
    state: () => ({
      fields: [...controls.querySelectorAll('input')].map((each) => each.checked || each.value),
      focused: nameOf(document.activeElement),
      scrolled: controls.querySelector('#scroller')!.scrollTop,
    }),
    stop() {
      listening.abort();
      controls.remove();
    },
  };
}

/** Points, clicks, types, moves the focus, drags and scrolls. Gives what the app made of it. */
export async function useTheApp(page: Page) {
  const { mouse, keyboard } = page;
  const app = await listen(page);
  const click = async (selector: string, button: 'left' | 'right' = 'left') => {
    await pointAt(page, selector);
    await mouse.down({ button });
    await mouse.up({ button });
  };
  await click(HEADING);
  await click(HEADING, 'right');
  await click('#controls #box');
  await click('#controls #first');
  for (const key of ['a', 'Enter', 'Escape', 'Tab', 'Shift+B']) await keyboard.press(key);

  // The hold key goes down in the middle of a drag, which must still end in the app.
  await pointAt(page, '#controls #handle');
  await mouse.down();
  await pointAt(page, '#controls #second');
  await keyboard.down('Alt');
  await pointAt(page, '#controls #scroller');
  await mouse.up();
  await keyboard.up('Alt');

  await mouse.wheel(0, 60);
  await page.waitForFunction("document.querySelector('#controls #scroller').scrollTop === 60");
  const outcome = { events: await app.heard(), state: await app.state() };
  await app.stop();
  return outcome;
}

function nextFrames(page: Page): Promise<unknown> {
  return page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
}
