// The HTML pages that Vite serves or builds.

import { join } from 'node:path';
import type { IndexHtmlTransformContext, ViteDevServer } from 'vite';
import { stampServed } from '../../html-transform/served/stamp.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import type { Stamper } from '../../shared-loc/stamper.ts';

/**
 * No plugin's hook is sure to be the last, and none is told the file when a server of the user's
 * own asks for a page under any URL. Around all the hooks, the text that goes in tells.
 */
export function stampServedPages(server: ViteDevServer, stamper: Stamper): void {
  const { config } = server;
  const transform = server.transformIndexHtml.bind(server);
  server.transformIndexHtml = async (url, html, originalUrl) => {
    const served = await transform(url, html, originalUrl);
    const named = fileOf(url, config.root);
    const path = [named, join(config.root, 'index.html')].find(
      (each) => each && readSaved(each) === html,
    );
    // That is how Vite's own middleware asks.
    const isFinal = path === named && config.appType !== 'custom' && originalUrl !== undefined;
    return path ? stampServed(stamper, path, served, { isFinal }) : served;
  };
}

/** For a build and for `bundledDev`, which don't go by the server's function. */
export function stampBundledPage(
  stamper: Stamper,
  html: string,
  { filename, bundle }: IndexHtmlTransformContext,
): string {
  // A build's pages can be prerendered afterwards.
  return bundle ? stampServed(stamper, filename, html, { isFinal: false }) : html;
}

function fileOf(url: string, root: string): string | undefined {
  const [path = ''] = url.split(/[?#]/);
  if (!/\.html?$/.test(path)) return undefined;
  try {
    return join(root, decodeURIComponent(path));
  } catch {
    return undefined;
  }
}
