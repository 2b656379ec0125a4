import { statSync } from 'node:fs';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { Flow } from '../../shared-loc/flow/flow.ts';
import { MOST_CHARACTERS } from '../../shared-loc/limits.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import type { SourceFile } from '../../shared-loc/source-file.ts';
import { Unreadable } from '../../shared-loc/tag.ts';
import { scriptReader } from '../../swc-transform/flow/script.ts';
import { languagesOf } from '../file-kinds.ts';
import { ENTITIES } from '../static-values.ts';

const MOST_KEPT = 500;

/** The flows of the files that look-ups have reached, each for as long as its file stays the same. */
export class Flows {
  readonly #kept = new Map<string, { state: string; flow: Flow | undefined }>();

  /** Gives `undefined` for a file that is in no language, or doesn't parse. */
  read(source: SourceFile): Flow | undefined {
    const stats = statSync(source.path, { throwIfNoEntry: false, bigint: true });
    if (!stats?.isFile() || stats.size > MOST_CHARACTERS) return undefined;
    const state = `${stats.ino} ${stats.size} ${stats.ctimeNs}`;
    let kept = this.#kept.get(source.path);
    if (kept?.state !== state)
      kept = { state, flow: readFlow(source, readSaved(source.path) ?? '') };
    this.#kept.delete(source.path);
    this.#kept.set(source.path, kept);
    if (this.#kept.size > MOST_KEPT) this.#kept.delete(this.#kept.keys().next().value as string);
    return kept.flow;
  }
}

export function readFlow(source: SourceFile, code: string): Flow | undefined {
  const language = languagesOf(source.path).find((each) => each.readFlow);
  const flow = new Flow(source, code, { script: scriptReader, entities: ENTITIES });
  try {
    language?.readFlow?.(flow);
    return language && flow.finish();
  } catch (error) {
    if ([Unreadable, LocstampError, RangeError].some((kind) => error instanceof kind))
      return undefined;
    throw error;
  }
}
