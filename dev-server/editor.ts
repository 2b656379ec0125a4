import { LocstampError } from '../shared-loc/browser/error.ts';
import { lazy } from '../shared-loc/load.ts';
import type { Position } from '../shared-loc/positions.ts';

type Launch = (
  file: string,
  editor: string | undefined,
  onError: (file: string, message: string | null) => void,
) => void;

const launcher = lazy<Launch>('launch-editor');

/** The launcher never reports success, and an editor that is missing or fails says so within this. */
const MILLISECONDS_TO_FAIL = 300;

export function openInEditor(
  path: string,
  { line, column }: Position,
  editor: string | undefined,
): Promise<void> {
  return new Promise((resolve, reject) => {
    launcher()(`${path}:${line}:${column}`, editor, (_, message) => {
      const cause = message ? `The editor did not start: ${message}.` : 'No editor was found.';
      reject(new LocstampError('NO_EDITOR', `${cause} Set the option "editor", or LAUNCH_EDITOR.`));
    });
    setTimeout(resolve, MILLISECONDS_TO_FAIL);
  });
}
