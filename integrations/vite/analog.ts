import { join } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { loadTypeScript, mayHaveInlineTemplate } from '../../angular-transformer/read-component.ts';
import { warnOnce, whyTooOld } from '../../shared-loc/host-versions.ts';
import { resolveFrom } from '../../shared-loc/load.ts';
import type { Stamper } from '../../shared-loc/stamper.ts';
import { compileOnThisThread, hookTemplateReads } from '../angular/unstable.ts';

const ANALOG = '@analogjs/vite-plugin-angular';
const LIVE_RELOAD = 'analogjs-live-reload-plugin';

const SAW_NOTHING =
  '[locstamp] Analog compiled a component without showing locstamp its template, so nothing is ' +
  'stamped. Turn off its "fastCompile" option, or update locstamp.';

const JIT =
  '[locstamp] With Analog\'s "jit" option only inline templates are stamped. Turn it off to stamp ' +
  'external ones too.';

export interface AnalogWiring {
  config: ResolvedConfig;
  /** Analog has compiled everything by the time a component's module is asked for. */
  noticeModule(code: string, id: string): void;
  stop(): void;
}

/** Analog compiles the whole program from disk, so its templates never pass a `transform` hook. */
export function wireAnalog(config: ResolvedConfig, stamper: Stamper): AnalogWiring | undefined {
  if (!config.plugins.some(({ name }) => name.startsWith(ANALOG))) return undefined;
  const tooOld = whyTooOld('@angular/core', config.root);
  if (tooOld) return void warnOnce(tooOld);
  compileOnThisThread();
  const project = join(config.root, 'package.json');
  const hook = hookTemplateReads(
    resolveFrom(project, `${ANALOG}/package.json`) ?? project,
    stamper,
  );
  if (hasPlugin(config, `${ANALOG}-jit`)) config.logger.warn(JIT);
  if (hasPlugin(config, LIVE_RELOAD)) reloadWhereUpdatesMiss(config);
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

function hasPlugin({ plugins }: ResolvedConfig, wanted: string): boolean {
  return plugins.some(({ name }) => name === wanted);
}

/**
 * With `liveReload`, Analog updates only the last class of a file, and the others would keep their
 * old stamps. We wrap its hook, because the page must not reload before it has compiled.
 */
function reloadWhereUpdatesMiss({ plugins }: ResolvedConfig): void {
  const analog = plugins.find(({ name }) => name === ANALOG);
  const update = analog?.handleHotUpdate;
  if (!analog || typeof update !== 'function') return;

  analog.handleHotUpdate = async function (context) {
    const modules = await update.call(this, context);
    const { file, read, server } = context;
    if (file.endsWith('.ts') && hasTemplateBeforeLastClass(file, await read())) {
      server.ws.send({ type: 'full-reload' });
    }
    return modules ?? undefined;
  };
}

function hasTemplateBeforeLastClass(path: string, code: string): boolean {
  const ts = loadTypeScript(path);
  const { statements } = ts.createSourceFile(path, code, ts.ScriptTarget.Latest);
  const earlier = statements.filter(ts.isClassDeclaration).slice(0, -1);
  return earlier.some(({ pos, end }) => mayHaveInlineTemplate(code.slice(pos, end)));
}
