import { isLocal } from '../access.ts';
import { clientScript, pageSettings } from '../client-script.ts';
import { agentRoutes } from './agents.ts';
import { editRoutes } from './edit.ts';
import { noteRoutes } from './notes.ts';
import type { Routes } from './route.ts';
import { sourceRoutes } from './source.ts';
import { storyRoutes } from './stories.ts';

export const ROUTES: Routes = {
  ...sourceRoutes,
  ...editRoutes,
  ...agentRoutes,
  ...noteRoutes,
  ...storyRoutes,

  'client.js': {
    method: 'GET',
    handle({ request, response, service: { project } }) {
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' });
      response.end(
        clientScript(
          {
            ...pageSettings(project.options, project.root),
            listens: isLocal(request, project.options),
          },
          "new URL('..', import.meta.url).href",
        ),
      );
    },
  },
};
