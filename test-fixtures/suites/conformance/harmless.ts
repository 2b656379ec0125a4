// The same visit, with and without locstamp, differs in nothing but the attribute.

import { expect, test } from '@jest/globals';
import type { App } from '../../support/app.ts';
import { pin } from '../../support/overlay-page.ts';
import { readRestOfDocument, readUnstampedDom, withoutVersions } from '../../support/page.ts';
import type { Visit } from '../../support/visit.ts';
import { eventually } from '../../support/wait.ts';
import { HEADING, listen, useTheApp } from './scripted-visit.ts';

export type Observation = Awaited<ReturnType<typeof observe>>;

/** The routes, and the module by which the overlay arrives under Vite. */
const OWN_REQUEST = /\/__locstamp\/|\/@id\/__x00__locstamp:/;
const HOLD_KEY = /^key(?:down|up) AltLeft /;
/** Once the panel is gone, the pointer is over the app again, and the caret back in its field. */
const HANDED_BACK =
  /^(?:(?:pointer|mouse)(?:over|out|enter|leave|move) |selectionchange on first )/;

/** Makes the scripted visit on a page that has loaded. */
export async function observe({ page, messages }: Visit, app: App) {
  // This waits for hydration, which must not meet the visit's own elements.
  await readUnstampedDom(page, app);
  const input = await useTheApp(page);
  return { input, dom: await readDom(page, app), messages: messages() };
}

async function readDom(page: Visit['page'], app: App) {
  return { ...(await readUnstampedDom(page, app)), rest: await readRestOfDocument(page, app) };
}

/** The app's own requests, once none is open. */
export async function settledRequests({ network }: Visit, app: App): Promise<string[]> {
  const counts = (request: string) => !app.hostStream?.test(request);
  await eventually(async () => expect(network.open().filter(counts)).toEqual([]));
  const requests = network.settled().filter((each) => counts(each) && !OWN_REQUEST.test(each));
  return [...new Set(requests.map((request) => withoutVersions(request, app)))].sort();
}

export function testHarmless(
  app: App,
  plain: () => Observation & { requests: string[] },
  stamped: () => Visit,
): void {
  let observing: Promise<Observation> | undefined;
  const observed = () => (observing ??= observe(stamped(), app));

  test('changes nothing else in the document or its styles', async () => {
    expect((await observed()).dom).toEqual(plain().dom);
  });

  test('lets the app hear the same events', async () => {
    expect(plain().input.state).toEqual({
      fields: ['a', 'B', true],
      focused: 'body',
      scrolled: 60,
    });
    expect((await observed()).input).toEqual(plain().input);
  });

  test("leaves the app's requests as they are, and none open", async () => {
    await observed();
    expect(plain().requests).not.toEqual([]);
    // A host may fetch something once the page is idle.
    await eventually(
      async () => expect(await settledRequests(stamped(), app)).toEqual(plain().requests),
      10_000,
    );
  });

  if (app.bareHook) return;
  test('lets the app hear nothing of the overlay but the hold key', async () => {
    await observed();
    const { page } = stamped();
    const ears = await listen(page);
    try {
      await page.click('#controls #first');
      await ears.heard();
      const before = await ears.state();
      const panel = await pin(page, HEADING);
      const note = panel.getByRole('textbox', { name: 'Note for an agent' });
      await note.click();
      await page.keyboard.type('Del');
      expect(await note.inputValue()).toBe('Del');
      const whileOpen = await ears.heard();
      await page.keyboard.press('Escape');
      await panel.waitFor({ state: 'detached' });
      const onClosing = (await ears.heard()).filter((event) => !HANDED_BACK.test(event));
      expect(whileOpen.filter((event) => HOLD_KEY.test(event))).not.toEqual([]);
      expect([...whileOpen, ...onClosing].filter((event) => !HOLD_KEY.test(event))).toEqual([]);
      expect(await ears.state()).toEqual(before);
    } finally {
      await ears.stop();
    }
    expect(await readDom(page, app)).toEqual(plain().dom);
  });
}
