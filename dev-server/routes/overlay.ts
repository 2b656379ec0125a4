import { readdirSync, readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { dirname } from 'node:path';
import { requireText } from '../../shared-loc/check-options.ts';
import { isLocal } from '../access.ts';
import { bootScript, clientModule, distFile, pageSettings } from '../client-script.ts';
import type { Routes } from './route.ts';

export const overlayRoutes: Routes = {
  ...partRoutes(),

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
    handle({ request, response, service: { project, host } }) {
      const listens = isLocal(request, project.options);
      const settings = { ...pageSettings(project.options, project.root), listens };
      if (host.isApart) delete settings.app;
      sendScript(response, clientModule(settings));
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

/** One route for each built part, so that no request names a file. */
function partRoutes(): Routes {
  const routes: Routes = {};
  for (const name of readdirSync(dirname(distFile('client.global.js')))) {
    if (!/^overlay(?:-\w+)?\.js$/.test(name)) continue;
    routes[name] = {
      method: 'GET',
      handle: ({ response }) => sendScript(response, readFileSync(distFile(name), 'utf8')),
    };
  }
  return routes;
}

function sendScript(response: ServerResponse, code: string): void {
  response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' });
  response.end(code);
}
