import { LocstampError } from '../../shared-loc/browser/error.ts';
import { FileFlow, type Flow } from '../../shared-loc/flow/flow.ts';
import type { SourceFile } from '../../shared-loc/source-file.ts';
import { Unreadable } from '../../shared-loc/tag.ts';
import { scriptReader } from '../../swc-transform/flow/script.ts';
import { isTemplateFile, languagesOf, templatesOf } from '../file-kinds.ts';
import { filesNaming, standsAlone } from '../outline.ts';
import { ENTITIES } from '../static-values.ts';
import { isDataFile, readData } from './data/formats.ts';
import { FileCache } from './file-cache.ts';
import { linkMessages } from './messages/tags.ts';

/** The flows of the files that look-ups have reached, each for as long as its file stays the same. */
export class Flows {
  readonly #kept = new FileCache<Flow | undefined>();
  readonly #gate: (file: string) => SourceFile;

  /** @param gate Throws for a file that may not be read. */
  constructor(gate: (file: string) => SourceFile) {
    this.#gate = gate;
  }

  /** Gives `undefined` for a file that is in no language, or doesn't parse. */
  read(source: SourceFile): Flow | undefined {
    const owner = this.#ownerOf(source);
    return this.#kept.read(source.path, (code) => readFlow(source, code, owner), owner);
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

export function emptyFlow(source: SourceFile, code: string): Flow {
  return new FileFlow(source, code, { script: scriptReader, entities: ENTITIES });
}

/** @param owner For a template. */
export function readFlow(source: SourceFile, code: string, owner?: Flow): Flow | undefined {
  const { path } = source;
  const flow = emptyFlow(source, code);
  if (isDataFile(path)) return orNothing(() => readData(flow));
  const fill =
    owner?.templateFiles.get(path) ??
    (isTemplateFile(path) && !standsAlone(code, source)
      ? templatesOf(path).find((each) => each.adopts(path))?.readFlow
      : languagesOf(path).find((each) => each.readFlow)?.readFlow);
  if (!fill) return undefined;
  const read = languagesOf(path).reduce(
    (inner, { wrapFlow }) => (wrapFlow ? () => wrapFlow(flow, inner) : inner),
    () => fill(flow),
  );
  return orNothing(() => (read(), linkMessages(flow.finish())));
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
