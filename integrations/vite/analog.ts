import { join } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { resolveFrom } from '../../shared-loc/load.ts';
import type { Stamper } from '../../shared-loc/stamper.ts';
import { compileOnThisThread, hookTemplateReads } from '../angular/unstable.ts';

const ANALOG = '@analogjs/vite-plugin-angular';

const SAW_NOTHING =
  '[locstamp] Analog compiled a component without showing locstamp its template, so nothing is ' +
  'stamped. Turn off its "fastCompile" and "jit" options, or update locstamp.';

export interface AnalogWiring {
  config: ResolvedConfig;
  /** Analog has compiled everything by the time a component's module is asked for. */
  noticeModule(code: string, id: string): void;
  stop(): void;
}

/** Analog compiles the whole program from disk, so its templates never pass a `transform` hook. */
export function wireAnalog(config: ResolvedConfig, stamper: Stamper): AnalogWiring | undefined {
  if (!config.plugins.some(({ name }) => name.startsWith(ANALOG))) return undefined;
  compileOnThisThread();
  const project = join(config.root, 'package.json');
  const hook = hookTemplateReads(
    resolveFrom(project, `${ANALOG}/package.json`) ?? project,
    stamper,
  );
  let checked = false;

  return {
    config,
    noticeModule(code, id) {
      if (checked || !/\.ts(?:\?|$)/.test(id) || !/@Component\(/.test(code)) return;
      checked = true;
      if (!hook.sawTemplate()) config.logger.warn(SAW_NOTHING);
    },
    stop: hook.remove,
  };
}
