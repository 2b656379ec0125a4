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
import { isDataFile } from './text/data/formats.ts';
import { Flows } from './text/flows.ts';
import type { HostResolve } from './text/imports/host.ts';
import { ShownTexts } from './text/shown-texts.ts';
import { findWorkspace, openDataFile, openSourceFile } from './workspace.ts';

/** The user's source, as the routes and the command line reach it: from a stamp to its tag. */
export class Project<T extends ProjectOptions = ProjectOptions> {
  readonly options: T;
  readonly stamper: Stamper;
  readonly root: string;
  readonly workspace: string;
  readonly index: LiveIndex;
  readonly flows = new Flows((file) => this.sourceFile(file));
  readonly shownTexts = new ShownTexts();
  readonly hostRoot: string;
  readonly hostResolve: HostResolve;

  /** @param options Already checked. */
  constructor(options: T, hostRoot?: string, hostResolve: HostResolve = {}) {
    this.hostResolve = hostResolve;
    this.options = options;
    this.stamper = new Stamper({ ...options, enabled: true, debug: false }, hostRoot);
    this.root = this.stamper.root;
    this.hostRoot = hostRoot ?? this.root;
    this.workspace = options.workspace
      ? resolveRoot(options.workspace, this.root)
      : findWorkspace(this.root);
    this.index = new LiveIndex(this.root, this.workspace);
  }

  sourceFile(file: string): SourceFile {
    return openSourceFile(file, this.root, this.workspace);
  }

  /** Only for finding words: of such a file, no more than what a page shows may be given out. */
  dataFile(file: string): SourceFile {
    return openDataFile(file, this.root, this.workspace);
  }

  /** A component's source, or a data file from which a page has shown words. */
  shownFile(file: string): SourceFile {
    if (!isDataFile(file)) return this.sourceFile(file);
    this.shownTexts.requireFile(file);
    return this.dataFile(file);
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

  findTag(stamp: string, name?: unknown): { document: Document; tag: PlacedTag } {
    const loc = this.locate(stamp);
    const document = Document.read(this.sourceFile(loc.file));
    return { document, tag: document.tagAt(loc, name) };
  }
}
