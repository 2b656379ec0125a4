import { expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { useOverlayPages } from '../../test-fixtures/support/overlay-page.ts';
import { eventually } from '../../test-fixtures/support/wait.ts';

const open = useOverlayPages();
const APP = `const Card = () => <h1 style={{ margin: 40, width: 200, height: 40, background: '#f00', color: '#f00' }}>Hello</h1>;
export const App = () => <main style={{ height: 900 }}><Card /></main>;`;
const FRAME = 'border: 9px solid; padding: 14px 22px; margin: 30px; width: 480px; height: 320px';

/** The bounds of the pixels of a canvas that pass a test, as code for the page. */
const boundsOf = (canvas: string, passes: string) => `(() => {
  const { data, width } = ${canvas}.getContext('2d').getImageData(0, 0, 1100, 720);
  let [left, top, right, bottom] = [1e9, 1e9, 0, 0];
  for (let at = 0; at < data.length; at += 4) {
    const [r, g, b, a] = [data[at], data[at + 1], data[at + 2], data[at + 3]];
    if (!(${passes})) continue;
    const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
})()`;

type Box = Record<'x' | 'y' | 'width' | 'height', number>;

/** Where the red heading is on the screen, by its pixels, so by no arithmetic like ours. */
async function redBox(page: Page): Promise<Box> {
  const png = (await page.screenshot()).toString('base64');
  return page.evaluate(`(async () => {
    const canvas = new OffscreenCanvas(1100, 720);
    const blob = await (await fetch('data:image/png;base64,${png}')).blob();
    canvas.getContext('2d').drawImage(await createImageBitmap(blob), 0, 0);
    return ${boundsOf('canvas', 'r > 240 && g < 90 && b < 90')};
  })()`);
}

function expectNear(found: Box | null, wanted: Partial<Box>): void {
  const misses = Object.entries(wanted).filter(
    ([side, value]) => !(Math.abs(found![side as keyof Box] - value) <= 2.5),
  );
  if (misses.length > 0) expect(found).toEqual(wanted);
}
const expectOn = (page: Page, selector: string, box: Partial<Box>) =>
  eventually(async () => expectNear(await page.locator(selector).boundingBox(), box));

/** Each style but the last is that of a page around the next one's frame. */
async function start(...styles: string[]) {
  const { page } = await open({ 'App.jsx': APP }, { edit: true });
  let frame = page.mainFrame();
  for (const [index, content] of styles.entries()) {
    await frame.addStyleTag({ content: `iframe { ${FRAME} } ${content}` });
    if (index === styles.length - 1) break;
    await frame.evaluate(`document.body.innerHTML = '<iframe src="/?${index}"></iframe>'`);
    await frame.frameLocator('iframe').locator('h1').waitFor();
    frame = frame.childFrames()[0]!;
  }
  const box = await redBox(page);
  await page.evaluate('mounted.toggle()');
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  return { page, frame, box };
}

test.each(
  [
    ['html { zoom: .8 }'],
    ['html { zoom: 1.5 } body { zoom: .7 } main { zoom: 1.3 }'],
    ['html { transform: translate(30px, 20px) scale(.9) } main { rotate: 4deg }'],
    ['html { zoom: .8 } iframe { zoom: 1.5 }', 'html { zoom: 1.2 }'],
    ['iframe { scale: 1.2 }', 'iframe { transform: scale(.6); zoom: .8; margin: 0 }', ''],
    ['iframe { rotate: 20deg; scale: -1 1; margin: 120px }', ''],
  ].map((styles) => ({ styles })),
)('all that we draw lies on the element under $styles', async ({ styles }) => {
  const { page, box } = await start(...styles);
  await expectOn(page, '.box', box);
  await expectOn(page, '.label', { x: box.x });

  await page.getByRole('button', { name: 'Outline all' }).click();
  await eventually(async () => {
    const canvas = (await page.locator('canvas').elementHandle())!;
    await canvas.evaluate((it) => Reflect.set(window, 'outline', it));
    const area = `getImageData(${box.x + box.width - 3}, ${box.y + box.height - 3}, 6, 6)`;
    expect(await page.evaluate(`outline.getContext('2d').${area}.data.some(Boolean)`)).toBe(true);
  });

  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2, { button: 'right' });
  await expectOn(page, '.picked', box);
  await expectOn(page, '.panel', { x: box.x + box.width + 8, width: 440 });
  await page.getByRole('button', { name: 'Edit text' }).click();
  await expectOn(page, '.in-place', { x: box.x, y: box.y, width: Math.max(box.width, 180) });
});

test('the highlight follows a move and a frame’s scroll, and ends at the frame’s edge', async () => {
  const { page, frame, box } = await start('', '');
  await frame.evaluate("document.querySelector('h1').style.translate = '25px'");
  await expectOn(page, '.box', { ...box, x: box.x + 25 });
  await frame.evaluate('scrollTo(0, 55)');
  await expectOn(page, '.box', { y: box.y - 40, height: 25 });
});
