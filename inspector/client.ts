// The entry of the script that integrations put in the page.

import type { PageSettings } from '../shared-loc/browser/protocol.ts';
import { mountInspector } from './overlay/mount.ts';
import { shared } from './settings.ts';

export function start(settings: PageSettings): void {
  // The app can have mounted an inspector of its own by now. Its options stay, over ours.
  const own = shared().settings;
  shared().settings = { ...settings, ...own };
  mountInspector(own);
}
