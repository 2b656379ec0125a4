import { fileEncoder } from './browser/encode.ts';
import { escapeText } from './browser/escape.ts';
import { DEFAULT_ATTRIBUTE, type Format } from './browser/location.ts';
import { createFileFilter } from './file-filter.ts';
import { IdRegister, idsOf } from './ids.ts';
import { planSites, type SitePlan } from './jsx/call-sites.ts';
import { readWithinLimits } from './limits.ts';
import type { Options } from './options.ts';
import { readSaved, traceOrigin, type Origin } from './origin.ts';
import { findOwnUses, ownUseAdvice } from './own-attribute.ts';
import type { ParseCache } from './parse-cache.ts';
import { bomLength, positionsIn } from './positions.ts';
import { Reporter } from './reporter.ts';
import { isVirtual, resolveRoot, toSourceFile, type SourceFile } from './source-file.ts';
import { selectTags } from './tag-rule.ts';
import { findAttribute, findClassAttribute, Unreadable, type Range, type Tag } from './tag.ts';

/** One attribute for a compiler to attach. The value needs no escaping in any language. */
export interface Stamp<T extends Tag = Tag> {
  tag: T;
  name: string;
  value: string;
}

const UNTRACED =
  'this tag, and any other that is not in the file as saved, gets no stamp. The position is in ' +
  'what an earlier plugin or preprocessor made of the file. Run locstamp before that one, or ' +
  'list the file in "exclude".';

/** Makes every decision about stamps. A compiler finds the tags and attaches the answer. */
export class Stamper {
  readonly options: Options;
  readonly root: string;
  readonly report: Reporter;
  /** For a host that keeps no compiled modules from one start to the next. */
  cache: ParseCache | undefined;
  readonly #register = new IdRegister();
  readonly #whyLeftOut: (source: SourceFile) => string | undefined;
  readonly #converted = new Set<string>();
  #warnedOfOwnUse = false;
  #hasBegun = false;

  /** @param options Already checked. */
  constructor(options: Options, hostRoot?: string) {
    this.options = options;
    this.root = resolveRoot(options.root, hostRoot);
    this.report = new Reporter(options.debug);
    this.#whyLeftOut = createFileFilter(options);
  }

  /** For a stamper that answers questions about files, and compiles none. */
  keepOutOfTally(): void {
    this.#hasBegun = true;
    this.report.tallyUnder(undefined);
  }

  /** For a file whose stamps have been placed from its saved text. The rest is its converter's own. */
  expectUntraced({ file }: SourceFile): void {
    this.#converted.add(file);
  }

  /** The file behind a host's name for it, or `null` when it gets no stamps. */
  accept(filename: string | null | undefined, enabledByDefault = true): SourceFile | null {
    // Compiling starts here. A stamper that is only asked what stamps would be stays out of the tally.
    if (!this.#hasBegun) this.report.tallyUnder(this.root);
    this.#hasBegun = true;
    if (!filename) return this.#passOver('a source', 'the host gave no file name');
    if (!(this.options.enabled ?? enabledByDefault)) {
      return this.#skip(filename, enabledByDefault ? '"enabled" is false' : 'stamps are off here');
    }
    if (isVirtual(filename)) return this.#passOver(filename, 'it is a virtual module');
    const source = toSourceFile(filename, this.root);
    if (!source) {
      const cause = `no relative path leads here from ${this.root}. Set "root" to a folder on the same drive.`;
      this.report.fail(filename, { line: 1, column: 1 }, cause);
      return null;
    }
    const reason = this.#whyLeftOut(source);
    return reason ? this.#skip(source.file, reason) : source;
  }

  /** The tags that `read` finds in `code`, or `null` and a warning when it cannot be read. */
  read<T extends Tag>(source: SourceFile, code: string, read: () => T[]): T[] | null {
    try {
      const tags = readWithinLimits(code, read);
      if (!this.#warnedOfOwnUse) this.#checkOwnUse(source, code, tags);
      return tags;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.report.fail(source.file, error.position, `left unstamped: ${error.message}`);
      return null;
    }
  }

  /**
   * The stamps for `tags`, which were read from `code`.
   * @param findOrigin Called only when there is something to stamp, since it reads the disk.
   */
  stamps<T extends Tag>(
    source: SourceFile,
    code: string,
    tags: T[],
    findOrigin: () => Origin = () => traceOrigin(source.path, code, tags, readSaved(source.path)),
  ): Stamp<T>[] {
    const selected = selectTags(tags, source.file, this.options);
    if (selected.length === 0) {
      this.report.forget(source.file);
      this.report.skipped(source.file, 'no tag in it needs a stamp');
      return [];
    }
    const origin = findOrigin();
    const traced = this.#traced(source.file, code, selected, origin);
    this.report.stamped(source.file, traced.length);
    const valueOf =
      this.options.format === 'id'
        ? this.#ids(source.file, tags, origin)
        : positionEncoder(source.file, code, origin, this.options.format);
    const { attribute = DEFAULT_ATTRIBUTE, names } = this.options;
    const nameAttribute = names && `${attribute}-name`;
    const stamps: Stamp<T>[] = [];
    for (const tag of traced) {
      stamps.push({ tag, name: attribute, value: valueOf(tag) });
      if (nameAttribute && !findAttribute(tag, nameAttribute))
        stamps.push({ tag, name: nameAttribute, value: escapeText(tag.name) });
    }
    return stamps;
  }

  /** The stamps, and what records the sites of the tags that the reader marked as calls. */
  additions<T extends Tag>(
    source: SourceFile,
    code: string,
    tags: T[],
  ): { stamps: Stamp<T>[]; sites: SitePlan<T> | undefined } {
    let origin: Origin | undefined;
    const findOrigin = () =>
      (origin ??= traceOrigin(source.path, code, tags, readSaved(source.path)));
    return {
      stamps: this.stamps(source, code, tags, findOrigin),
      sites: planSites(source, code, tags, findOrigin),
    };
  }

  #checkOwnUse({ file, path }: SourceFile, code: string, tags: Tag[]): void {
    const { attribute = DEFAULT_ATTRIBUTE } = this.options;
    const uses = findOwnUses({ file, code, tags }, attribute);
    if (uses.length === 0) return;
    // What an earlier hook wrote is not in the file as saved.
    const saved = readSaved(path) ?? code;
    const use = uses.find(({ text }) => saved.includes(text));
    if (!use) return;
    this.#warnedOfOwnUse = true;
    const offset = saved === code ? use.offset : saved.indexOf(use.text);
    this.report.warnOfProject(file, positionsIn(saved)(offset), ownUseAdvice(attribute));
  }

  #traced<T extends Tag>(file: string, code: string, tags: T[], origin: Origin): T[] {
    const untraced = tags.find((tag) => origin.offsetOf(tag) === undefined);
    // In the saved text itself, only a tag that Markdown quotes has no place, and it needs none.
    if (!untraced || code === origin.text || this.#converted.has(file)) this.report.forget(file);
    else this.report.warn(file, positionsIn(code)(untraced.start), UNTRACED);
    return untraced ? tags.filter((tag) => origin.offsetOf(tag) !== undefined) : tags;
  }

  #skip(name: string, reason: string): null {
    this.report.skipped(name, reason);
    return null;
  }

  /** What is no file has no place in the tally. */
  #passOver(name: string, reason: string): null {
    this.report.note(`skipped ${name}: ${reason}`);
    return null;
  }

  #ids(file: string, tags: Tag[], origin: Origin): (tag: Tag) => string {
    const traced = tags.filter((tag) => origin.offsetOf(tag) !== undefined);
    const saved = traced.map((tag) => ({ name: tag.name, offset: origin.offsetOf(tag) as number }));
    const ids = idsOf(file, origin.text, saved);
    const clash = this.#register.enter(file, ids);
    if (clash) {
      const cause = `this tag's ID is also a tag's in ${clash.otherFile}, and resolves to neither. Rename one of the files.`;
      this.report.warn(file, origin.positionOf(saved[clash.index]?.offset ?? 0), cause);
    }
    const byTag = new Map(traced.map((tag, index) => [tag, ids[index]]));
    return (tag) => byTag.get(tag) as string;
  }
}

function positionEncoder(
  file: string,
  code: string,
  origin: Origin,
  format: Format | undefined,
): (tag: Tag) => string {
  const encode = fileEncoder(file, format);
  return (tag) => {
    const offset = origin.offsetOf(tag) as number;
    const { line, column } = origin.positionOf(offset);
    const classRange =
      format === 'svelte-trace' ? savedClassRange(tag, code, offset, origin.text) : undefined;
    return encode({ line, column, classRange });
  };
}

/** Where the class attribute stands in the saved text, unless another tool has rewritten it. */
function savedClassRange(tag: Tag, code: string, offset: number, saved: string): Range | undefined {
  const found = findClassAttribute(tag);
  if (!found || !saved.startsWith(code.slice(tag.start, found.end), offset)) return undefined;
  const shift = offset - tag.start - bomLength(saved);
  return { start: found.start + shift, end: found.end + shift };
}
