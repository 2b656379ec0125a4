import { fileEncoder } from '../shared-loc/browser/encode.ts';
import { readSaved } from '../shared-loc/origin.ts';
import { positionsIn } from '../shared-loc/positions.ts';
import { insertAll, type Insertion } from '../shared-loc/splice.ts';
import type { Stamper } from '../shared-loc/stamper.ts';
import { readSavedCalls, type SavedCall } from './saved-calls.ts';

/** The component's function, which only a development build gives its file's name. */
const OWNER = /^([^\s[]+)\[\$\.FILENAME] = /m;
/** The end of `$.add_svelte_meta(…)`, whose last argument Svelte copies into its stack. */
const RECORD = /'component',\s*([^\s,]+),\s*(\d+),\s*(\d+),\s*\{\s*componentTag: '([^']+)'/g;
const CSS_PROPS = /(?<=^\t+)\$\.css_props\(([\w$]+),/gm;
/** Svelte compiles what these hold ahead of, or after, the markup around it. */
const REORDERS = /\{\s*#snippet\s|\sslot=/;
/** An older Svelte 5 has no stack, and the call only has to run. */
const WITH_RECORD = "(Reflect.get($, 'add_svelte_meta') ?? ((call) => call()))";
/** Tells the page that no tag of the saved file is known to be this call. */
const NO_SITE = 'null';

/** A call that a preprocessor has made, with the place of what it stands for, if that is known. */
type MadeCall = Pick<SavedCall, 'name'> & { start: number | undefined };

type Quote = (call: MadeCall | undefined) => string;

/**
 * Adds each component's place in the saved file to the record that Svelte 5 keeps of its call in
 * development. Svelte's own positions count in what the preprocessors left of the file, but the
 * order of the tags is the same in both. The component gets no prop, and every line stays in place.
 */
export function markCallSites(
  stamper: Stamper,
  compiled: string,
  filename: string,
  made: MadeCall[] = [],
): string {
  const owner = OWNER.exec(compiled)?.[1];
  if (!owner || !/componentTag|\$\.css_props/.test(compiled)) return compiled;
  if (compiled.includes(', locstampSite: ')) return compiled;
  const source = stamper.accept(filename);
  const saved = source && readSaved(source.path);
  if (!source || !saved) return compiled;

  const calls = readSavedCalls(saved, source);
  const [encode, positionOf] = [fileEncoder(source.file), positionsIn(saved)];
  const quote: Quote = (call) =>
    call?.start !== undefined ? JSON.stringify(encode(positionOf(call.start))) : NO_SITE;
  const plain = calls.filter((call) => !call.hasCssProps);
  const styled = calls.filter((call) => call.hasCssProps);
  const inOrder = styled.length === 1 || !REORDERS.test(saved);
  const insertions = [
    ...extendRecords(compiled, owner, [...plain, ...made], quote),
    ...addRecords(compiled, owner, inOrder ? styled : [], quote),
  ].sort((a, b) => a.at - b.at);
  return insertAll(compiled, insertions);
}

/** The nth call of a name is the nth tag of that name, unless a preprocessor added or took one. */
function extendRecords(
  compiled: string,
  owner: string,
  calls: MadeCall[],
  quote: Quote,
): Insertion[] {
  const records = [...compiled.matchAll(RECORD)]
    .filter((match) => match[1] === owner)
    .map(({ 0: text, 2: line, 3: column, 4: name, index }) => ({
      name,
      line: Number(line),
      column: Number(column),
      end: index + text.length,
    }))
    .sort((a, b) => a.line - b.line || a.column - b.column);
  return [...new Set(records.map(({ name }) => name))].flatMap((name) => {
    const ours = records.filter((record) => record.name === name);
    const tags = calls.filter((call) => call.name === name);
    return ours.map(({ end }, nth) => ({
      at: end,
      text: `, locstampSite: ${quote(tags.length === ours.length ? tags[nth] : undefined)}`,
    }));
  });
}

/** Svelte keeps no record of a call with `--custom` properties, so these get one of the same form. */
function addRecords(
  compiled: string,
  owner: string,
  calls: SavedCall[],
  quote: Quote,
): Insertion[] {
  const found = [...compiled.matchAll(CSS_PROPS)];
  return found.flatMap(({ 1: wrapper, index }, nth) => {
    const end = compiled.indexOf(`$.reset(${wrapper});`, index);
    if (end < 0) return [];
    const call = calls.length === found.length ? calls[nth] : undefined;
    const name = JSON.stringify(call?.name ?? 'Component');
    const record = `'component', ${owner}, 0, 0, { componentTag: ${name}, locstampSite: ${quote(call)} }`;
    return [
      { at: index, text: `${WITH_RECORD}(() => { ` },
      { at: end, text: `}, ${record}); ` },
    ];
  });
}
