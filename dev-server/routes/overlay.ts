import type { ServerResponse } from 'node:http';
import { isLocal } from '../access.ts';
import { bootScript, clientScript, pageSettings } from '../client-script.ts';
import { requireText } from '../http.ts';
import type { Routes } from './route.ts';

export const overlayRoutes: Routes = {
  /** For a classic script's tag, which it takes out of the page. */
  'boot.js': {
    method: 'GET',
    handle({ response }) {
      const boot = bootScript("new URL('..', document.currentScript.src).href");
      sendScript(response, `${boot}document.currentScript.remove();\n`);
    },
  },

  'client.js': {
    method: 'GET',
    handle({ request, response, service: { project } }) {
      const listens = isLocal(request, project.options);
      const settings = { ...pageSettings(project.options, project.root), listens };
      sendScript(response, clientScript(settings, "new URL('..', import.meta.url).href"));
    },
  },

  trouble: {
    method: 'POST',
    handle({ input, service }) {
      service.warnOnce(`The overlay failed in a page. ${requireText(input, 'reason')}`);
      return {};
    },
  },
};

function sendScript(response: ServerResponse, code: string): void {
  response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' });
  response.end(code);
}
