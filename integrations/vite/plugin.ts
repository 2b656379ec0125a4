import type { HtmlTagDescriptor, IndexHtmlTransformContext, Plugin, ResolvedConfig } from 'vite';
import type { ServerOptions } from '../../dev-server/options.ts';
import type { Service } from '../../dev-server/service.ts';
import { tooOld, versionIn, warnOnce } from '../../shared-loc/host-versions.ts';
import { withCallSites } from '../../shared-loc/jsx/call-sites.ts';
import { ParseCache } from '../../shared-loc/parse-cache.ts';
import { Reporter } from '../../shared-loc/reporter.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import { sourceModuleOf } from '../module-id.ts';
import { stampModule } from '../stamp-module.ts';
import { wireAnalog, type AnalogWiring } from './analog.ts';
import {
  BOOT_ID,
  BOOT_IMPORTS,
  bootModule,
  bootTags,
  explainMissingTag,
  isClientsFirstImport,
} from './arrival.ts';
import { wireAstro } from './astro.ts';
import { wireSvelteMarkdown, wireVueMarkdown } from './markdown.ts';
import { mountRoutes } from './overlay.ts';
import { stampBundledPage, stampServedPages } from './pages.ts';
import { wireSvelte } from './svelte.ts';
import { wireSvelteKit, type TemplateWiring } from './sveltekit.ts';
import { wireVue, type VueWiring } from './vue.ts';

/** The variables by which Vitest, Jest and Node's own runner make themselves known. */
const TEST_RUNNERS = ['VITEST', 'JEST_WORKER_ID', 'NODE_TEST_CONTEXT'];

/** @param onRoutes Hears of the routes once they are mounted. */
export function createPlugin(
  checked: ServerOptions,
  onRoutes?: (service: Service) => void,
): Plugin {
  let hasOverlay = false;
  let tags: HtmlTagDescriptor[] = [];
  let stamper: Stamper | undefined;
  let vue: VueWiring | undefined;
  let analog: AnalogWiring | undefined;
  let svelteKit: TemplateWiring | undefined;

  const finishPage = (html: string, context: IndexHtmlTransformContext) =>
    stamper && { html: stampBundledPage(stamper, html, context), tags };

  const plugin: Plugin = {
    name: 'locstamp',
    enforce: 'pre',

    configResolved(config) {
      if (!config.getSortedPlugins) return standDown(plugin, config, checked);
      const names = config.plugins.map(({ name }) => name);
      const options = withCallSites(checked, servesPages(config), names);
      stamper =
        (checked.enabled ?? servesPages(config)) ? new Stamper(options, config.root) : undefined;
      if (stamper && servesPages(config))
        stamper.cache = new ParseCache(`${config.cacheDir}/locstamp`);
      vue = stamper && wireVue(config, stamper, servesPages(config));
      if (stamper) wireVueMarkdown(config, stamper);
      const layoutCalls = stamper && wireSvelteMarkdown(config, stamper);
      if (stamper && servesPages(config) && checked.callSites !== false)
        wireSvelte(config, stamper, layoutCalls);
      if (stamper && servesPages(config)) wireAstro(config, stamper);
      svelteKit = stamper && wireSvelteKit(config, stamper);
      hasOverlay = stamper !== undefined && servesPages(config) && checked.inspector !== false;
      tags = hasOverlay ? bootTags(config) : [];
      analog?.stop();
      analog = stamper && wireAnalog(config, stamper);
      if (!stamper) new Reporter(checked.debug).off();
    },

    configureServer(server) {
      if (stamper) stampServedPages(server, stamper);
      if (!stamper || !servesPages(server.config)) return;
      if (hasOverlay) explainMissingTag(server);
      const service = mountRoutes(server, checked);
      onRoutes?.(service);
    },

    resolveId: {
      order: 'pre',
      filter: { id: BOOT_IMPORTS },
      handler: (id, importer) =>
        id === BOOT_ID || (hasOverlay && isClientsFirstImport(id, importer)) ? BOOT_ID : null,
    },
    load: {
      filter: { id: BOOT_IMPORTS },
      handler: (id) => (id === BOOT_ID ? bootModule(stamper?.root) : null),
    },
    // Vite 3 and older call `transform`, and some take the hook before they resolve the config.
    transformIndexHtml: { order: 'post', handler: finishPage, ...{ transform: finishPage } },

    // `enforce` alone would leave us behind a framework's plugin that stands earlier in the list.
    transform: {
      order: 'pre',
      handler(code, id) {
        analog?.noticeModule(code, id);
        const withTemplate = svelteKit?.(code, id);
        if (withTemplate) return { code: withTemplate, map: null };
        const module = stamper && sourceModuleOf(id);
        return stamper && module ? stampModule(stamper, code, module) : null;
      },
    },

    closeBundle() {
      // On a restart, the old server closes after the new one has been configured.
      // Vite 5, which Svelte 4 needs, has no `environment`.
      if (analog && analog.config === this.environment?.getTopLevelConfig()) analog.stop();
    },

    handleHotUpdate: {
      order: 'pre',
      handler: (update) => vue?.noticeMovedBlocks(update),
    },
  };
  return plugin;
}

/** Before 3.1, Vite takes every hook for a function, and would crash on those that have an order. */
function standDown(plugin: Plugin, config: ResolvedConfig, { enabled }: ServerOptions): void {
  plugin.resolveId = plugin.load = plugin.transform = plugin.handleHotUpdate = undefined;
  if (enabled ?? servesPages(config)) warnOnce(tooOld('vite', versionIn(config.root, 'vite')));
}

/** Vitest runs a dev server too, and stamps would end up in users' snapshots. */
function servesPages({ command, mode, isProduction, plugins }: ResolvedConfig): boolean {
  // The mode alone says nothing: "test" can name a back end, in `.env.test`.
  const underTest =
    plugins.some(({ name }) => /^vitest(?::|$)/.test(name)) ||
    (mode === 'test' && TEST_RUNNERS.some((name) => process.env[name]));
  return command === 'serve' && !isProduction && !underTest;
}
