// How the code that loads the overlay gets into Vite's pages, ahead of the app's own.

import type { HtmlTagDescriptor, ResolvedConfig, ViteDevServer } from 'vite';
import { bootScript, PREFIX } from '../../dev-server/client-script.ts';

export const BOOT_ID = '\0locstamp:boot';

/** Spares a bundler that takes filters a call for each other module. */
export const BOOT_IMPORTS = /(?:locstamp:boot|@vite\/env|\/env\.mjs)$/;

const PATIENCE_MILLISECONDS = 5000;

/**
 * Every page loads Vite's client, also when a framework or a back end writes the HTML, and the
 * client's first import is `@vite/env`. Our module stands between the two. Workers import
 * `@vite/env` themselves, and get Vite's own. The package's name varies, as in rolldown-vite.
 */
export function isClientsFirstImport(id: string, importer = ''): boolean {
  return (
    /(?:^@vite\/env|\/client\/env\.mjs)$/.test(id) && /\/client\/client\.mjs(?:\?|$)/.test(importer)
  );
}

export function bootModule(root: string | undefined): string {
  // From this module's own URL, the routes are found under any base and from any origin.
  return `import '@vite/env';\n${bootScript("import.meta.url.replace(/@id\\/[^/]*$/, '')", root)}`;
}

/** With `bundledDev`, Vite's client imports nothing that a plugin sees. Vite adds the nonce. */
export function bootTags(config: ResolvedConfig): HtmlTagDescriptor[] {
  if (!isBundled(config)) return [];
  const src = `${config.base.replace(/\/$/, '')}${PREFIX}boot.js`;
  return [{ tag: 'script', attrs: { src }, injectTo: 'head' }];
}

/** With `bundledDev`, a page whose HTML Vite doesn't write can get the overlay only by a tag. */
export function explainMissingTag({ config, middlewares }: ViteDevServer): void {
  if (!isBundled(config)) return;
  const warn = () =>
    console.warn(
      `[locstamp] With Vite's bundledDev, a page that Vite doesn't write gets no overlay. Add this to it, with Vite's origin in front of the path: <script type="module" src="${config.base}${PREFIX.slice(1)}client.js"></script>`,
    );
  let timer: NodeJS.Timeout | undefined;
  let hasArrived = false;
  middlewares.use(({ url = '' }, _, next) => {
    hasArrived ||= url.includes(PREFIX) && url.endsWith('.js');
    if (url.endsWith('/bundledDevClient.mjs'))
      timer ??= setTimeout(() => hasArrived || warn(), PATIENCE_MILLISECONDS).unref();
    next();
  });
}

function isBundled({ experimental, environments }: ResolvedConfig): boolean {
  // Vite 5 has no `environments`.
  return Boolean(experimental.bundledDev || environments?.client?.isBundled);
}
