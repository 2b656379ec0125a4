// Everything that locstamp relies on in Angular's build tools, and that they don't promise.
// Angular has no hook ahead of its template compiler: transformers run after it, bundler plugins
// never see a component, and hot updates bypass the bundle. But it reads every template, inline or
// external, through TypeScript's `sys.readFile`.

import type { IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import { loadTypeScript } from '../../angular-transformer/read-component.ts';
import { readerFor, stampFile } from '../../angular-transformer/stamp-file.ts';
import { resolveFrom } from '../../shared-loc/load.ts';
import type { Stamper } from '../../shared-loc/stamper.ts';

export interface TemplateHook {
  /** False after a build means that Angular has found another way to its templates. */
  sawTemplate(): boolean;
  remove(): void;
}

/**
 * A worker thread would have a TypeScript of its own. `@angular/build` reads this variable when it
 * loads, so call this first.
 */
export function compileOnThisThread(): void {
  process.env.NG_BUILD_PARALLEL_TS = '0';
}

/** @param tool A file of the package that runs the compiler; we wrap the TypeScript that it loads. */
export function hookTemplateReads(tool: string, stamper: Stamper): TemplateHook {
  const { sys } = loadTypeScript(tool);
  const original = sys.readFile;
  let active = true;
  let sawTemplate = false;

  const readFile: typeof original = (path, encoding) => {
    const text = original.call(sys, path, encoding);
    if (!active || text === undefined || !readerFor(path, text)) return text;
    sawTemplate = true;
    return stampFile(stamper, path, text);
  };
  sys.readFile = readFile;

  return {
    sawTemplate: () => sawTemplate,
    remove() {
      active = false;
      // Someone may have wrapped ours since.
      if (sys.readFile === readFile) sys.readFile = original;
    },
  };
}

type Middleware = (request: IncomingMessage, ...rest: unknown[]) => void;

interface UpdateModule {
  createAngularComponentMiddleware?(
    server: unknown,
    updates: unknown,
    ...rest: unknown[]
  ): Middleware;
}

/**
 * With SSR, Angular 19 to 21 apply old hot updates again after every reload, over newer code, which
 * brings old stamps back. This drops them when a page loads, as Angular itself does without SSR.
 * @param manifest The package.json of `@angular/build`.
 */
export function dropHotUpdatesOnPageLoad(manifest: string): void {
  const path = resolveFrom(manifest, './src/tools/vite/middlewares/component-middleware.js');
  const module: UpdateModule = path ? createRequire(manifest)(path) : {};
  const create = module.createAngularComponentMiddleware;
  // Only a later version can have moved it, and that has no such fault.
  if (!create) return;

  module.createAngularComponentMiddleware = (server, updates, ...others) => {
    const middleware = create(server, updates, ...others);
    return (request, ...rest) => {
      if (updates instanceof Map && request.headers.accept?.includes('text/html')) updates.clear();
      middleware(request, ...rest);
    };
  };
}
