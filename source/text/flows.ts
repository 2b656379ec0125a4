import { statSync } from 'node:fs';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { Flow } from '../../shared-loc/flow/flow.ts';
import { MOST_CHARACTERS } from '../../shared-loc/limits.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import type { SourceFile } from '../../shared-loc/source-file.ts';
import { Unreadable } from '../../shared-loc/tag.ts';
import { scriptReader } from '../../swc-transform/flow/script.ts';
import { isTemplateFile, languagesOf, templatesOf } from '../file-kinds.ts';
import { filesNaming } from '../outline.ts';
import { ENTITIES } from '../static-values.ts';

const MOST_KEPT = 500;

interface Kept {
  state: string;
  flow: Flow | undefined;
  /** Of a template: the flow of its component's file, with which it was read. */
  owner: Flow | undefined;
}

/** The flows of the files that look-ups have reached, each for as long as its file stays the same. */
export class Flows {
  readonly #kept = new Map<string, Kept>();
  readonly #gate: (file: string) => SourceFile;

  /** @param gate Throws for a file that may not be read. */
  constructor(gate: (file: string) => SourceFile) {
    this.#gate = gate;
  }

  /** Gives `undefined` for a file that is in no language, or doesn't parse. */
  read(source: SourceFile): Flow | undefined {
    const stats = statSync(source.path, { throwIfNoEntry: false, bigint: true });
    if (!stats?.isFile() || stats.size > MOST_CHARACTERS) return undefined;
    const state = `${stats.ino} ${stats.size} ${stats.ctimeNs}`;
    const owner = this.#ownerOf(source);
    let kept = this.#kept.get(source.path);
    if (kept?.state !== state || kept.owner !== owner)
      kept = { state, owner, flow: readFlow(source, readSaved(source.path) ?? '', owner) };
    this.#kept.delete(source.path);
    this.#kept.set(source.path, kept);
    if (this.#kept.size > MOST_KEPT) this.#kept.delete(this.#kept.keys().next().value as string);
    return kept.flow;
  }

  /** A template that several components share has none, since its names could mean any one's. */
  #ownerOf(template: SourceFile): Flow | undefined {
    if (!isTemplateFile(template.path)) return undefined;
    const owners = [...filesNaming(template)]
      .map(({ file }) => orNothing(() => this.read(this.#gate(file))))
      .filter((flow) => flow?.templateFiles.has(template.path));
    return owners.length === 1 ? owners[0] : undefined;
  }
}

/** @param owner For a template. */
export function readFlow(source: SourceFile, code: string, owner?: Flow): Flow | undefined {
  const { path } = source;
  const fill =
    owner?.templateFiles.get(path) ??
    languagesOf(path).find((each) => each.readFlow)?.readFlow ??
    templatesOf(path).find((each) => each.adopts(path))?.readFlow;
  const flow = new Flow(source, code, { script: scriptReader, entities: ENTITIES });
  return fill && orNothing(() => (fill(flow), flow.finish()));
}

function orNothing(read: () => Flow | undefined): Flow | undefined {
  try {
    return read();
  } catch (error) {
    if ([Unreadable, LocstampError, RangeError].some((kind) => error instanceof kind))
      return undefined;
    throw error;
  }
}
