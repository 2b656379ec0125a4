import { LocstampError } from '../../shared-loc/browser/error.ts';
import { warnOnce, whyTooOld } from '../../shared-loc/host-versions.ts';
import { addToWorkspace } from './workspace.ts';

/** The part of a schematic's file tree that we use. */
interface Tree {
  read(path: string): Buffer | null;
  overwrite(path: string, content: string): void;
}

const WORKSPACE = 'angular.json';

/** The schematic behind `ng add locstamp`. */
export default function ngAdd({ project }: { project?: string }): (tree: Tree) => void {
  return (tree) => {
    const before = tree.read(WORKSPACE)?.toString();
    if (before === undefined) {
      throw new LocstampError(
        'BAD_ARGUMENT',
        `There is no ${WORKSPACE}. Run this in an Angular workspace.`,
      );
    }
    const tooOld = whyTooOld('@angular/core', process.cwd());
    if (tooOld) return warnOnce(`${tooOld} ${WORKSPACE} is unchanged.`);
    const after = addToWorkspace(before, project);
    if (after !== before) tree.overwrite(WORKSPACE, after);
  };
}
