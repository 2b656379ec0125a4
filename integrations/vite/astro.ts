import type { HmrContext, Plugin, ResolvedConfig } from 'vite';
import { DEFAULT_ATTRIBUTE } from '../../shared-loc/browser/location.ts';
import type { Stamper } from '../../shared-loc/stamper.ts';
import { sourceModuleOf } from '../module-id.ts';
import { stampModule } from '../stamp-module.ts';
import { wrapHook } from './wrap-hook.ts';

/**
 * Astro swaps a component's styles without a reload when all else in the saved file equals what it
 * last compiled. That text has stamps, so Astro must compare it with a stamped one.
 */
export function wireAstro({ plugins }: ResolvedConfig, stamper: Stamper): void {
  const compiler = plugins.find(({ name }) => name === 'astro:build');
  if (compiler) keepStyleUpdates(compiler, stamper);
}

function keepStyleUpdates(compiler: Plugin, stamper: Stamper): void {
  const pattern = new RegExp(` ${stamper.options.attribute ?? DEFAULT_ATTRIBUTE}="[^"]*"`, 'g');
  const stampsIn = (code: string) => code.match(pattern)?.join('');
  const compiled = new Map<string, string | undefined>();

  compiler.transform = wrapHook(
    compiler.transform,
    (compile) =>
      function (code, id, ...rest) {
        if (id.endsWith('.astro')) compiled.set(id, stampsIn(code));
        return compile.call(this, code, id, ...rest);
      },
  );

  compiler.handleHotUpdate = wrapHook(
    compiler.handleHotUpdate,
    (handle) =>
      async function (update: HmrContext) {
        const module = compiled.has(update.file) && sourceModuleOf(update.file);
        const code = module && stampModule(stamper, await update.read(), module)?.code;
        if (!code) return handle.call(this, update);
        const modules = await handle.call(this, { ...update, read: () => code });
        // After one such update, Astro 5 compiles the saved text itself, and remembers that.
        const isInPlace = stampsIn(code) === compiled.get(update.file);
        return modules ?? (isInPlace ? handle.call(this, update) : undefined);
      },
  );
}
