import { hostname } from 'node:os';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Claim } from '../../shared-loc/browser/protocol.ts';
import { requireText } from '../../shared-loc/check-options.ts';
import { digest } from '../../shared-loc/digest.ts';
import { describeTag } from '../../source/describe.ts';
import { mayHaveCompiled } from '../checkup/compiled.ts';
import type { ServerState } from '../state.ts';
import type { Routes } from './route.ts';

export const ownsRoutes: Routes = {
  /** For a page with several apps. Not having the tag is an answer, and so no error in its console. */
  owns: {
    method: 'GET',
    handle({ input, service }) {
      const stamp = requireText(input, 'loc');
      try {
        return { claim: claimOf(service, stamp) };
      } catch (error) {
        // A file that is broken for now can still be the one.
        if (error instanceof LocstampError && error.code !== 'UNREADABLE') return { claim: null };
        throw error;
      }
    },
  },
};

function claimOf(service: ServerState, stamp: string): Claim | null {
  const { project } = service;
  if (!mayHaveCompiled(service, project.locate(stamp).file)) return null;
  const { document, tag } = project.findTag(stamp);
  const { loc, text, attributes } = describeTag(document, tag);
  const written = attributes.flatMap(({ name, value }): [string, string][] =>
    value === null ? [] : [[name === 'className' ? 'class' : name, value]],
  );
  const isAlone = document.tagsAt(loc).length === 1;
  // `<svelte:element>` and `<component>` give an element of another name.
  const isNamed = isAlone && tag.kind === 'element' && /^(?!component$)[a-z][\w-]*$/.test(tag.name);
  return {
    path: project.sourceFile(loc.file).path.replaceAll('\\', '/'),
    machine: digest(hostname()).toString('hex', 0, 6),
    element: isNamed ? tag.name.toLowerCase() : null,
    text: isAlone ? text : null,
    attributes: Object.fromEntries(isAlone ? written : []),
  };
}
