// The entry of the script that integrations put in the page.

import type { PageSettings } from '../shared-loc/browser/protocol.ts';
import { enterApp } from './apps/register.ts';
import { mountInspector } from './overlay/mount.ts';
import { shared } from './settings.ts';

export function start(settings: PageSettings): void {
  const app = enterApp(settings.from ?? location.origin, settings.app);
  app.settings = { ...settings, from: app.from, app: app.app };
  // The app can have mounted an inspector of its own by now. Its options stay, over ours. The page
  // has one overlay, which stays the first app's.
  const own = shared().settings;
  if (!own?.from) shared().settings = { ...app.settings, ...own };
  mountInspector(own);
}
