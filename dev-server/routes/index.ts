import { agentRoutes } from './agents.ts';
import { editRoutes } from './edit.ts';
import { noteRoutes } from './notes.ts';
import { overlayRoutes } from './overlay.ts';
import { ownsRoutes } from './owns.ts';
import type { Routes } from './route.ts';
import { sourceRoutes } from './source.ts';
import { storyRoutes } from './stories.ts';
import { textRoutes } from './text.ts';

export const ROUTES: Routes = {
  ...sourceRoutes,
  ...ownsRoutes,
  ...textRoutes,
  ...editRoutes,
  ...agentRoutes,
  ...noteRoutes,
  ...storyRoutes,
  ...overlayRoutes,
};
