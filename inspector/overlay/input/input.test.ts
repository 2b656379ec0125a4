import { describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { readServerOptions } from '../../../dev-server/options.ts';
import { listenAsApp } from '../../../test-fixtures/support/heard.ts';
import {
  altClick,
  pin,
  pointAt,
  useOverlayPages,
} from '../../../test-fixtures/support/overlay-page.ts';
import { eventually } from '../../../test-fixtures/support/wait.ts';

const openApp = useOverlayPages();

const APP = `export const App = () => (
  <main style={{ width: 400, height: 2000, paddingTop: 100 }}>
    <p id="one">One</p>
    <p id="two">Two</p>
    <form><input id="field" /></form>
    <div id="editable" contentEditable suppressContentEditableWarning>Some words</div>
    <dialog id="dialog"><p id="in-dialog">Dialog</p></dialog>
    <dialog id="light" closedby="any"><p id="in-light">Light</p></dialog>
    <div id="popover" popover="auto"><p id="in-popover">Popover</p></div>
    <div id="host"><p id="slotted">Slotted</p></div>
  </main>
);`;
const SHADOW_DIALOG = `host.attachShadow({ mode: 'open' }).innerHTML =
  '<dialog><button id="inner">Inner</button><slot></slot></dialog>'; host.shadowRoot.firstChild.showModal()`;
const COUNT = '{ onSelect: ({ element }) => ((window.picked ??= []).push(element.id), false) }';
const ALT_ALONE = ['keydown AltLeft', 'keyup AltLeft'];

async function open(options = '{}') {
  const opened = await openApp({ 'App.jsx': APP }, { edit: true });
  await opened.mount(`{ ...${COUNT}, ...${options} }`);
  await pointAt(opened.page, '#one');
  return { ...opened, heard: await listenAsApp(opened.page) };
}

const noteBox = (page: Page) => page.getByRole('textbox', { name: 'Note for an agent' });
const isArmed = async (page: Page) => (await page.locator('.label').count()) > 0;
const expectPicked = (page: Page, ids: string[]) =>
  eventually(async () => expect(await page.evaluate('window.picked')).toEqual(ids), 5000);
const without = (kinds: RegExp, events: string[]) => events.filter((each) => !kinds.test(each));
const MOVES = /^(?:pointer|mouse)(?:move|over|out|enter|leave)/;

describe('what is done in our controls', () => {
  test('typing, composing, pasting, clicks, the wheel and Tab never reach the app', async () => {
    const { page, heard } = await open();
    await page.focus('#field');
    await heard();
    const panel = await pin(page, '#one');
    await noteBox(page).dblclick();
    await page.keyboard.type('ab');
    for (const key of ['Control+KeyA', 'Control+KeyX', 'Control+KeyV'])
      await page.keyboard.press(key);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Input.imeSetComposition', {
      text: 'に',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await page.keyboard.insertText('日');
    expect(await noteBox(page).inputValue()).toBe('ab日');
    await page.mouse.wheel(0, 500);
    await panel.locator('pre').first().click({ button: 'right' });
    for (const key of ['Tab', 'Shift+Tab'])
      for (let turn = 0; turn < 25; turn++) await page.keyboard.press(key);
    await page.keyboard.press('Escape');

    expect(await heard()).toEqual(ALT_ALONE);
    expect(await page.evaluate('[scrollY, document.activeElement.id]')).toEqual([0, 'field']);
  });

  test('a key that is still down when the panel closes stays ours', async () => {
    const { page, heard } = await open();
    await page.focus('#field');
    const panel = await pin(page, '#one');
    await panel.getByRole('textbox', { name: 'class' }).fill('big');
    await heard();
    await page.keyboard.down('Enter');
    await panel.waitFor({ state: 'detached' });
    await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    expect(without(MOVES, await heard())).toEqual([]);
  });

  test("a script's focus() or blur() does not send the next keys to the app", async () => {
    const { page, heard } = await open();
    await pin(page, '#one');
    await noteBox(page).click();
    for (const theft of ['field.focus()', 'document.activeElement.blur()', 'dialog.showModal()']) {
      await page.evaluate(theft);
      await page.keyboard.type('ab');
    }
    expect(await noteBox(page).inputValue()).toBe('ababab');
    expect((await heard()).filter((each) => /^key|input/.test(each))).toEqual(ALT_ALONE);
  });

  test('a press in the app takes the focus back, as if it had never left', async () => {
    const { page, heard } = await open();
    await page.focus('#field');
    await pin(page, '#one');
    await heard();
    await page.click('#editable', { position: { x: 2, y: 2 } });
    await page.keyboard.type('x');
    expect((await heard()).filter((each) => /^(?:focus|blur|input) /.test(each))).toEqual([
      'blur field',
      'focus editable',
      'input editable',
    ]);
  });

  test('an editor gets its selection back', async () => {
    const { page } = await open();
    await page.dblclick('#editable', { position: { x: 8, y: 8 } });
    await pin(page, '#one');
    await noteBox(page).click();
    await page.keyboard.press('Escape');
    await page.keyboard.type('No');
    expect(await page.innerText('#editable')).toMatch(/^No\swords$/);
  });

  test('the app hears of the way of the pointer once it has it back', async () => {
    const { page, heard } = await open();
    await pin(page, '#one');
    await noteBox(page).hover();
    await heard();
    await pointAt(page, '#two');
    expect((await heard()).filter((each) => each.startsWith('mouse'))).toEqual([
      'mouseout one',
      'mouseleave one',
      'mouseover two',
      'mouseenter two',
      'mousemove two',
    ]);
  });
});

describe("above the app's own layers", () => {
  test.each([
    ['a modal dialog', 'dialog.showModal()', '#in-dialog'],
    ['the upper of two', 'light.showModal(); dialog.showModal()', '#in-dialog'],
    ['a dialog that any press closes', 'light.show()', '#in-light'],
    ['a popover', 'popover.showPopover()', '#in-popover'],
    ['a dialog in a shadow root', SHADOW_DIALOG, '#slotted'],
    [
      'a page that makes all else inert',
      `new MutationObserver(() => {
      for (const each of document.documentElement.children) each.inert ||= each !== document.body;
    }).observe(document.documentElement, { childList: true })`,
      '#two',
    ],
  ])('in %s, the panel is usable and closes alone', async (_, script, selector) => {
    const { page, heard } = await open();
    await page.evaluate(script);
    await page.hover(selector);
    await heard();
    const panel = await pin(page, selector);
    await noteBox(page).click();
    await page.keyboard.type('Hello');
    expect(await noteBox(page).inputValue()).toBe('Hello');
    await page.keyboard.press('Escape');
    expect([await panel.count(), await page.isVisible(selector)]).toEqual([0, true]);
    expect(await heard()).toEqual(ALT_ALONE);
  });

  test("listeners inside the dialog's shadow root hear nothing either", async () => {
    const { page } = await open();
    await page.evaluate(`${SHADOW_DIALOG}; window.inner = [];
      for (const type of ['focusin', 'focusout', 'keydown', 'click'])
        host.shadowRoot.firstChild.addEventListener(type, (event) => inner.push(event.code ?? type), true)`);
    await pin(page, '#slotted');
    await noteBox(page).click();
    await page.keyboard.press('Escape');
    expect(await page.evaluate('[inner, host.shadowRoot.activeElement.id]')).toEqual([
      ['AltLeft'],
      'inner',
    ]);
  });

  test('the toolbar outlasts a dialog that opens over it, and is then removed', async () => {
    const { page } = await open();
    await page.keyboard.press('Alt+Shift+KeyC');
    const notes = page.getByRole('button', { name: 'Notes' });
    for (const [script, pressed] of [
      ['dialog.showModal()', 'true'],
      ['dialog.remove()', 'false'],
    ]) {
      await page.evaluate(script!);
      await notes.click();
      expect(await notes.getAttribute('aria-pressed')).toBe(pressed);
    }
  });
});

describe('a gesture ends where it began', () => {
  test('the app gets the release of its drag, with Alt held or over the panel', async () => {
    const { page, heard } = await open();
    await page.mouse.down();
    await page.keyboard.down('Alt');
    await pointAt(page, '#two');
    expect(await isArmed(page)).toBe(false);
    await page.mouse.up();
    await page.keyboard.up('Alt');
    expect(await heard()).toEqual(
      expect.arrayContaining(['pointermove two', 'pointerup two', 'mouseup two']),
    );

    await page.evaluate('getSelection().empty()');
    await pin(page, '#one');
    await page.mouse.down();
    await pointAt(page, '.panel');
    await page.mouse.up();
    expect((await heard()).filter((each) => /^(?:pointer|mouse)up/.test(each))).toHaveLength(2);
    expect(await page.evaluate('window.picked')).toBeUndefined();
  });

  test('the app gets no click when Alt goes up first', async () => {
    const { page, heard } = await open();
    await page.keyboard.down('Alt');
    await page.mouse.down();
    await page.keyboard.up('Alt');
    await page.mouse.up();
    await expectPicked(page, ['one']);
    expect(await heard()).toEqual(ALT_ALONE);
  });

  test('the app hears Alt go up after the panel has taken the focus', async () => {
    const { page, heard } = await open();
    await page.keyboard.down('Alt');
    await page.mouse.down({ button: 'right' });
    await page.mouse.up({ button: 'right' });
    await page.locator('.panel:focus').waitFor();
    await page.keyboard.up('Alt');
    expect(await heard()).toEqual(ALT_ALONE);
  });
});

describe('the hold key', () => {
  test.each([
    ['Control', ['Control']],
    ['Alt+Shift', ['Shift', 'Alt']],
  ])('can be %s, which leaves Alt to the app', async (holdKey, keys) => {
    const { page, heard } = await open(JSON.stringify({ holdKey }));
    await altClick(page, '#one');
    expect(await heard()).toContain('click one');
    await page.click('#two', { modifiers: keys as any });
    await expectPicked(page, ['two']);
    expect(await heard()).not.toContain('click two');
  });

  test('can be none, and the chord still works', async () => {
    const { page, heard } = await open('{ holdKey: false }');
    await altClick(page, '#one');
    expect(await heard()).toContain('click one');
    await page.keyboard.press('Alt+Shift+KeyC');
    await page.click('#two');
    await expectPicked(page, ['two']);
    expect(await page.getByRole('switch').count()).toBe(0);
  });

  test('has a switch in the toolbar, which this browser remembers', async () => {
    const { page, mount } = await open();
    for (const allowed of [false, true]) {
      await page.keyboard.press('Alt+Shift+KeyC');
      await page.getByRole('switch', { name: 'Hold Alt to inspect' }).setChecked(allowed);
      await page.reload();
      await mount(COUNT);
      await page.keyboard.down('Alt');
      await pointAt(page, '#two');
      expect(await isArmed(page)).toBe(allowed);
      await page.keyboard.up('Alt');
    }
  });

  test.each(['Hyper', 'Alt+Alt', 'Alt+KeyC', 'Alt+Shift+Meta', true])('is never %s', (holdKey) => {
    expect(() => readServerOptions({ inspector: { holdKey } })).toThrow(/"holdKey" must be/);
  });

  test('works in a frame that has no focus, as in Storybook', async () => {
    const { page } = await open();
    await page.evaluate(`mounted.unmount(); document.body.innerHTML =
      '<input autofocus><iframe name="preview" src="/" width="600" height="500"></iframe>'`);
    await page.frameLocator('iframe').locator('#two').waitFor();
    const frame = page.frame('preview')!;
    await frame.evaluate(`inspector.mountInspector(${COUNT})`);
    await page.focus('input');
    await altClick(page, '#two', 'left', 'iframe');
    await eventually(
      async () => expect(await frame.evaluate('window.picked')).toEqual(['two']),
      5000,
    );
  });

  test('works over a frame that has the focus, and no overlay', async () => {
    const { page } = await open();
    await page.evaluate(`one.innerHTML = '<iframe srcdoc="<input id=framed>"></iframe>'`);
    await page.frameLocator('iframe').locator('input').click();
    await altClick(page, 'input', 'left', 'iframe');
    await expectPicked(page, ['framed']);
  });
});
