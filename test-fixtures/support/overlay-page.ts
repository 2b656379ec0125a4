import { join } from 'node:path';
import { afterEach } from '@jest/globals';
import { build } from 'esbuild';
import type { Locator, Page } from 'playwright-core';
import { createMiddleware, type Options } from '../../dev-server/index.ts';
import { locstamp } from '../../integrations/esbuild/index.ts';
import { closePage } from './close-page.ts';
import { checkout } from './paths.ts';
import { useServers } from './routes.ts';
import { useScratch } from './scratch.ts';
import { useBrowser } from './use-browser.ts';

const MAIN = `
import { createRoot } from 'react-dom/client';
import * as inspector from ${JSON.stringify(join(checkout, 'inspector/index.ts'))};
import { App } from './App.jsx';
window.inspector = inspector;
createRoot(document.querySelector('#app')).render(<App />);
`;

export interface OverlayPage {
  page: Page;
  root: string;
  origin: string;
  /** Mounts the overlay anew, with options given as code. */
  mount(options?: string): Promise<unknown>;
}

/**
 * Gives a function that opens a small React app with the overlay, straight from our source and with
 * no dev server but the routes. `files` must hold App.jsx.
 */
export function useOverlayPages(): (
  files: Record<string, string>,
  options?: Options,
) => Promise<OverlayPage> {
  const [browser, scratch, serve] = [useBrowser(), useScratch(), useServers()];
  afterEach(async () => {
    for (const context of browser().contexts()) {
      await Promise.all(context.pages().map(closePage));
      await context.close();
    }
  });

  return async (files, options = {}) => {
    const root = scratch({ 'main.jsx': MAIN, ...files });
    const script = await bundle(root, options);
    const routes = createMiddleware({ root, ...options });
    const origin = await serve((request, response) =>
      routes(request, response, () => {
        const isScript = request.url === '/main.js';
        response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
        response.end(
          isScript
            ? script
            : '<!doctype html><meta charset="utf-8"><div id="app"></div><script src="/main.js"></script>',
        );
      }),
    );
    const context = await browser().newContext({
      viewport: { width: 1100, height: 720 },
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const page = await context.newPage();
    await page.goto(origin);
    await page.waitForSelector('#app > *', { state: 'attached' });
    const settings = JSON.stringify({ root, edit: options.edit });
    const mount = (own = '{}') =>
      page.evaluate(`window.mounted = inspector.mountInspector({ ...${settings}, ...${own} })`);
    await mount();
    return { page, root, origin, mount };
  };
}

async function bundle(root: string, { format }: Options): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['main.jsx'],
    nodePaths: [join(checkout, 'node_modules')],
    bundle: true,
    write: false,
    jsx: 'automatic',
    jsxDev: true,
    sourcemap: 'inline',
    sourcesContent: false,
    plugins: [locstamp({ enabled: true, inspector: false, format })],
  });
  return outputFiles[0]!.text;
}

/** Moves to the middle of an element by position, so also to one that takes no pointer events. */
export async function pointAt(page: Page, selector: string, frame?: string): Promise<void> {
  const box = (await (frame ? page.frameLocator(frame) : page)
    .locator(selector)
    .first()
    .boundingBox())!;
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
}

export async function altClick(
  page: Page,
  selector: string,
  button: 'left' | 'right' = 'left',
  frame?: string,
): Promise<void> {
  await page.keyboard.down('Alt');
  await pointAt(page, selector, frame);
  await page.mouse.down({ button });
  await page.mouse.up({ button });
  await page.keyboard.up('Alt');
}

/** An Alt+click that opens the tag, also on words. */
export async function altClickTag(page: Page, selector: string, frame?: string): Promise<void> {
  await page.keyboard.down('Shift');
  await altClick(page, selector, 'left', frame);
  await page.keyboard.up('Shift');
}

export async function pin(page: Page, selector: string) {
  await altClick(page, selector, 'right');
  const panel = page.getByRole('dialog', { name: 'Element details' });
  await panel.and(page.locator(':not([aria-busy])')).waitFor();
  return panel;
}

/** Unfolds a component's props, instances and stories. The panel keeps that for later elements. */
export async function withDetails(panel: Locator): Promise<Locator> {
  const details = panel.locator('details', { hasText: 'Props, instances and stories' });
  if ((await details.getAttribute('open')) === null) await details.locator('> summary').click();
  return panel;
}
