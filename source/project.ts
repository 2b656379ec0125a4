import { decode } from '../shared-loc/browser/decode.ts';
import { LocstampError } from '../shared-loc/browser/error.ts';
import type { Location } from '../shared-loc/browser/location.ts';
import { isId } from '../shared-loc/ids.ts';
import { resolveRoot, type SourceFile } from '../shared-loc/source-file.ts';
import { Stamper } from '../shared-loc/stamper.ts';
import type { PlacedTag } from '../shared-loc/syntax.ts';
import { Document } from './document.ts';
import { LiveIndex } from './manifest/live-index.ts';
import type { ProjectOptions } from './options.ts';
import { Flows } from './text/flows.ts';
import { findWorkspace, openSourceFile } from './workspace.ts';

/** The user's source, as the routes and the command line reach it: from a stamp to its tag. */
export class Project<T extends ProjectOptions = ProjectOptions> {
  readonly options: T;
  readonly stamper: Stamper;
  readonly root: string;
  readonly workspace: string;
  readonly index: LiveIndex;
  readonly flows = new Flows((file) => this.sourceFile(file));

  /** @param options Already checked. */
  constructor(options: T, hostRoot?: string) {
    this.options = options;
    this.stamper = new Stamper({ ...options, enabled: true, debug: false }, hostRoot);
    this.root = this.stamper.root;
    this.workspace = options.workspace
      ? resolveRoot(options.workspace, this.root)
      : findWorkspace(this.root);
    this.index = new LiveIndex(this.root, this.workspace);
  }

  sourceFile(file: string): SourceFile {
    return openSourceFile(file, this.root, this.workspace);
  }

  locate(stamp: string): Location {
    const loc = decode(stamp);
    if (loc) return loc;
    if (isId(stamp)) return this.index.resolve(stamp);
    throw new LocstampError(
      'BAD_ARGUMENT',
      `${JSON.stringify(stamp.slice(0, 200))} is no stamp. One looks like "src/App.tsx:14:3".`,
    );
  }

  findTag(stamp: string): { document: Document; tag: PlacedTag } {
    const loc = this.locate(stamp);
    const document = Document.read(this.sourceFile(loc.file));
    return { document, tag: document.tagAt(loc) };
  }
}
