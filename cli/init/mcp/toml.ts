import { isDeepStrictEqual } from 'node:util';
import { parse, TomlError } from 'smol-toml';
import { LocstampError } from '../../../shared-loc/browser/error.ts';
import { bomLength } from '../../../shared-loc/positions.ts';
import type { Entry } from './launcher.ts';

type Table = Record<string, unknown>;

const ARGS = /(?<=\bargs["']?[ \t]*=[ \t]*)\[(?:"(?:\\.|[^"\\])*"|'[^']*'|#.*\n|[\s,])*]/g;

export function readToml(text: string, file: string): Table {
  try {
    // A clone's tables are plain objects, which compare equal to ours.
    return structuredClone(parse(text.slice(bomLength(text)), { integersAsBigInt: 'asNeeded' }));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const at = `${file}:${error.line}:${error.column}`;
    throw new LocstampError('BAD_ARGUMENT', `${at} is not valid TOML. Fix that first.`);
  }
}

/**
 * Sets one table's entry and keeps every other byte. No library does that, so this writes each way
 * that might be right, and takes the first that reads back as it should.
 */
export function setInToml(
  text: string,
  file: string,
  path: [string, string],
  entry: Entry,
): string {
  const [key, name] = path;
  const root = readToml(text, file);
  const wanted = { ...root, [key]: { ...(root[key] as Table), [name]: entry } };
  const pairs = Object.entries(entry).map(([field, value]) => `${field} = ${tomlValue(value)}`);
  const table = [`[${key}.${name}]`, ...pairs, ''];
  const inline = ` ${name} = { ${pairs.join(', ')} }`;
  const brace = new RegExp(`(?<=${key}["']?[ \\t]*=[ \\t]*\\{)`, 'g');

  const found = [
    appended(text, table),
    // No header can add to an inline table.
    ...eachReplaced(text, brace, inline + (isEmpty(root[key]) ? ' ' : ',')),
    // An entry is replaced only if it is ours, and those differ in their arguments alone.
    ...eachReplaced(text, ARGS, tomlValue(entry.args ?? [])),
  ].find((each) => readsAs(each, wanted));
  if (found) return found;
  throw new LocstampError(
    'REFUSED',
    `locstamp cannot change ${file} safely. Put this in it:\n\n${table.join('\n')}`,
  );
}

function isEmpty(table: unknown): boolean {
  return Object.keys(table ?? {}).length === 0;
}

function appended(text: string, lines: string[]): string {
  const gap = text === '' ? [] : text.endsWith('\n') ? [''] : ['', ''];
  return text + [...gap, ...lines].join(text.includes('\r\n') ? '\r\n' : '\n');
}

function eachReplaced(text: string, pattern: RegExp, piece: string): string[] {
  return [...text.matchAll(pattern)].map(
    ({ index, 0: old }) => text.slice(0, index) + piece + text.slice(index + old.length),
  );
}

function readsAs(text: string, wanted: Table): boolean {
  try {
    return isDeepStrictEqual(readToml(text, ''), structuredClone(wanted));
  } catch {
    return false;
  }
}

/** A string of JSON is one of TOML too. */
function tomlValue(value: string | string[]): string {
  return Array.isArray(value) ? `[${value.map(tomlValue).join(', ')}]` : JSON.stringify(value);
}
