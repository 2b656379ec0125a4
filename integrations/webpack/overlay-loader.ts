import { bootScript, clientScript } from '../../dev-server/client-script.ts';
import type { PageSettings } from '../../shared-loc/browser/protocol.ts';

interface LoaderContext {
  getOptions(): ({ settings: string } | { server: string; app: string }) & { keep?: boolean };
}

/**
 * Gives the whole overlay with its `settings`, or the code that loads it from `server`. With `keep`,
 * the module's own code follows.
 */
export default function overlayLoader(this: LoaderContext, code: string): string {
  const options = this.getOptions();
  const ours =
    'settings' in options
      ? clientScript(JSON.parse(options.settings) as PageSettings)
      : bootScript(options.server, options.app);
  return `'use strict';${ours}${options.keep ? code : ''}`;
}
