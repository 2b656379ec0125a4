import { bootScript, clientScript } from '../../dev-server/client-script.ts';
import type { PageSettings } from '../../shared-loc/browser/protocol.ts';

interface LoaderContext {
  getOptions(): { settings?: string; url?: string };
}

/** Gives the whole overlay with its `settings`, or adds to a host's module the code that loads `url`. */
export default function overlayLoader(this: LoaderContext, code: string): string {
  const { settings, url } = this.getOptions();
  return settings
    ? clientScript(JSON.parse(settings) as PageSettings)
    : code + bootScript(JSON.stringify(url));
}
