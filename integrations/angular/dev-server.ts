import { LocstampError } from '../../shared-loc/browser/error.ts';
import { isRecord } from '../../shared-loc/check-options.ts';
import { readServerOptions, type ServerOptions } from '../../dev-server/options.ts';
import { whyTooOld } from '../../shared-loc/host-versions.ts';
import { refuseNonJson } from '../../shared-loc/options.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import { loadServer } from '../load-server.ts';
import { findToolsOf, loadArchitect, type Context, type Json, type Output } from './architect.ts';
import { pageStamper } from './page.ts';
import { devServerPackageFor, packageOf } from './stock-builders.ts';
import { runStockServer, type Extensions } from './stock-server.ts';
import {
  compileOnThisThread,
  dropHotUpdatesOnPageLoad,
  hookTemplateReads,
  type TemplateHook,
} from './unstable.ts';

const SAW_NOTHING =
  '[locstamp] Angular built the app without showing locstamp a template, so nothing is stamped. ' +
  'If the app has templates, this version of Angular reads them in a way that locstamp does not ' +
  'know: update locstamp, and check that the workspace has one copy of TypeScript.';

const JIT =
  '[locstamp] With "aot": false only inline templates are stamped. Set "aot": true in the build ' +
  'target to stamp external ones too.';

const architect = loadArchitect();

/** `locstamp:dev-server`: Angular's own dev server, reading stamped templates. */
export default architect.createBuilder(async function* (options, context) {
  try {
    yield* serve(options, context);
  } catch (error) {
    // The CLI would report a thrown error as its own crash.
    if (!(error instanceof LocstampError)) throw error;
    yield { success: false, error: error.message };
  }
});

async function* serve({ locstamp, ...stock }: Json, context: Context): AsyncIterable<Output> {
  const options = readBuilderOption(locstamp);
  const target = architect.targetFromTargetString(
    // Before Angular 17 it has the other name.
    String(stock.buildTarget ?? stock.browserTarget),
    context.target?.project,
    'build',
  );
  const buildBuilder = await context.getBuilderNameForTarget(target);
  const tooOld = whyTooOld('@angular/core', context.workspaceRoot);
  if (tooOld) {
    if (options.enabled !== false) context.logger.warn(`[locstamp] ${tooOld}`);
    return yield* runStockServer(packageOf(buildBuilder), stock, context, {});
  }
  const serverPackage = devServerPackageFor(buildBuilder);
  const build = await context.getTargetOptions(target);
  const stamper = new Stamper(options, context.workspaceRoot);

  let hook: TemplateHook | undefined;
  if (options.enabled ?? !optimisesScripts(build)) {
    compileOnThisThread();
    const tools = findToolsOf(serverPackage, context.workspaceRoot);
    hook = hookTemplateReads(tools, stamper);
    if (build.server) dropHotUpdatesOnPageLoad(tools);
    context.addTeardown(hook.remove);
    if (build.aot === false) context.logger.warn(JIT);
  } else {
    stamper.report.note('stamps are off here');
  }

  const inspector = hook && !optimisesScripts(build) ? inspectorFor(options, stock, context) : {};
  const extensions = hook
    ? withPageStamps(inspector, await pageStamper(stamper, build, target, context))
    : inspector;
  let unchecked = hook;
  for await (const output of runStockServer(serverPackage, stock, context, extensions)) {
    if (output.success && unchecked) {
      if (!unchecked.sawTemplate()) context.logger.warn(SAW_NOTHING);
      unchecked = undefined;
    }
    yield output;
  }
}

function withPageStamps(extensions: Extensions, stamp: (html: string) => string): Extensions {
  const next = extensions.indexHtmlTransformer ?? (async (html) => html);
  return { ...extensions, indexHtmlTransformer: (html) => next(stamp(html)) };
}

function inspectorFor(options: ServerOptions, stock: Json, context: Context): Extensions {
  const listed = [stock.allowedHosts, stock.host].flat().filter((host) => typeof host === 'string');
  const allowedHosts = [...(options.allowedHosts ?? []), ...listed];
  const service = new (loadServer().Service)(
    { ...options, allowedHosts },
    { name: 'Angular', root: context.workspaceRoot, returns: stock.liveReload !== false },
  );
  service.announce();
  context.addTeardown(() => service.close());
  return {
    middleware: [service.middleware],
    indexHtmlTransformer: options.inspector === false ? undefined : addBootScript,
  };
}

/** A file passes `script-src 'self'`. The dev server would try to compile one that is a module. */
async function addBootScript(html: string): Promise<string> {
  const nonce = /\s(?:ngCsp)?nonce\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)/i.exec(html)?.[1];
  const script = `<script src="__locstamp/boot.js"${nonce ? ` nonce=${nonce}` : ''}></script>`;
  return html.replace(/<\/head>|$/i, (end) => script + end);
}

function readBuilderOption(value: unknown = true): ServerOptions {
  if (typeof value === 'boolean') return value ? {} : { enabled: false };
  if (isRecord(value)) refuseNonJson(value, 'angular.json');
  return readServerOptions(value);
}

/** Angular optimises unless it is told not to. */
function optimisesScripts({ optimization }: Json): boolean {
  return (isRecord(optimization) ? optimization.scripts : optimization) !== false;
}
