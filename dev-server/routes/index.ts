import { clientScript, pageSettings } from '../client-script.ts';
import { editRoutes } from './edit.ts';
import type { Routes } from './route.ts';
import { sourceRoutes } from './source.ts';

export const ROUTES: Routes = {
  ...sourceRoutes,
  ...editRoutes,

  'client.js': {
    method: 'GET',
    handle({ response, service: { project } }) {
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' });
      response.end(
        clientScript(
          pageSettings(project.options, project.root),
          "new URL('..', import.meta.url).href",
        ),
      );
    },
  },
};
