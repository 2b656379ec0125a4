import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Captured, StoryStatus } from '../../shared-loc/browser/protocol.ts';
import { requireText } from '../../shared-loc/check-options.ts';
import { toSourceFile } from '../../shared-loc/source-file.ts';
import { findDefinition } from '../../source/definitions.ts';
import type { IndexedFile } from '../../source/manifest/live-index.ts';
import { createStory } from '../../source/stories/create-story.ts';
import { storiesFilesOf } from '../../source/stories/find-component.ts';
import { requireList } from '../http.ts';
import type { Routes } from './route.ts';
import { toQuery } from './source.ts';

const MOST_ITEMS = 1000;

export const storyRoutes: Routes = {
  stories: {
    method: 'POST',
    handle({ input, service: { project } }) {
      let files: IndexedFile[] | undefined;
      const statuses = requireList(input, 'components', MOST_ITEMS).map((query): StoryStatus => {
        const definition = findDefinition(
          project,
          toQuery(query),
          () => (files ??= project.index.refresh().files),
        );
        return definition
          ? storiesFilesOf(definition).flatMap(
              (path) => toSourceFile(path, project.root)?.file ?? [],
            )
          : null;
      });
      return { stories: statuses };
    },
  },

  story: {
    method: 'POST',
    local: true,
    writes: true,
    async handle({ input, service: { project } }) {
      const request = {
        component: toQuery(input.component),
        name: requireText(input, 'name'),
        args: requireList(input, 'args', MOST_ITEMS) as [string, Captured][],
        providers: requireList(input, 'providers', MOST_ITEMS).map(String),
        caller: typeof input.caller === 'string' ? input.caller : undefined,
      };
      return createStory(project, request).catch((error: unknown) => {
        throw error instanceof TypeError
          ? new LocstampError('BAD_ARGUMENT', '"args" must be as the inspector captures them.')
          : error;
      });
    },
  },
};
