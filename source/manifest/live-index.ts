import { statSync } from 'node:fs';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import { componentEntries, tagEntries, type ComponentEntry, type TagEntry } from './entries.ts';
import { loadDocument, scan, type Failure, type Load, type Scanned } from './scan.ts';

export interface IndexedFile extends Scanned {
  tags: TagEntry[];
  componentEntries: ComponentEntry[];
  version: string;
}

/** The manifest of the files as they are saved now. Only what has changed is read again. */
export class LiveIndex {
  readonly #root: string;
  readonly #workspace: string;
  #files = new Map<string, IndexedFile>();
  #byId = new Map<string, { tag: TagEntry; file: IndexedFile }[]>();
  /** So that a request with many unknown IDs walks the project once. */
  #justRefreshed = false;

  constructor(root: string, workspace: string) {
    this.#root = root;
    this.#workspace = workspace;
  }

  /** One file at a time. What an abandoned walk has read serves the next one. */
  *read(): Generator<IndexedFile | Failure> {
    const present = new Map<string, IndexedFile>();
    for (const result of scan(this.#root, [this.#root, this.#workspace], this.#load)) {
      if ('tags' in result) {
        present.set(result.source.path, result);
        this.#files.set(result.source.path, result);
      }
      yield result;
    }
    this.#files = present;
  }

  refresh(): { files: IndexedFile[]; failures: Failure[] } {
    const results = [...this.read()];
    const files = results.filter((result) => 'tags' in result);
    this.#byId = new Map();
    this.#justRefreshed = true;
    queueMicrotask(() => (this.#justRefreshed = false));
    for (const file of files) {
      for (const tag of file.tags)
        this.#byId.set(tag.id, [...(this.#byId.get(tag.id) ?? []), { tag, file }]);
    }
    return { files, failures: results.filter((result) => 'message' in result) };
  }

  resolve(id: string): Location {
    const isFresh = ({ file }: { file: IndexedFile }) =>
      file.version === versionOf(file.source.path);
    const known = this.#byId.get(id);
    if (known ? !known.every(isFresh) : !this.#justRefreshed) this.refresh();
    return onlyLocation(
      id,
      this.#byId.get(id)?.map(({ tag }) => tag) ?? [],
      `the source under ${this.#root}`,
    );
  }

  readonly #load: Load<IndexedFile> = (source, owner) => {
    const version = versionOf(source.path);
    const known = this.#files.get(source.path);
    if (known?.version === version && !owner) return known;
    const document = loadDocument(source, owner);
    return {
      source,
      version,
      components: document.components,
      tags: tagEntries(document),
      componentEntries: componentEntries(document),
    };
  };
}

export function onlyLocation(id: string, matches: Location[], searched: string): Location {
  const [first, second] = matches;
  if (!first)
    throw new LocstampError(
      'NOT_FOUND',
      `No tag in ${searched} has the ID ${id}. Check that it is the source, and the root, of that build.`,
    );
  if (second)
    throw new LocstampError(
      'CONFLICT',
      `Tags in ${first.file} and ${second.file} share the ID ${id}. Rename one of the files.`,
    );
  return { file: first.file, line: first.line, column: first.column };
}

function versionOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`;
}
