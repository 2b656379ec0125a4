import { readFileSync } from 'node:fs';
import { LocstampError } from '../shared-loc/browser/error.ts';
import { isId } from '../shared-loc/ids.ts';
import { bomLength } from '../shared-loc/positions.ts';
import { parseJson } from '../source/files/parse-json.ts';
import { MANIFEST_VERSION, type TagEntry } from '../source/manifest/entries.ts';
import { onlyLocation } from '../source/manifest/live-index.ts';
import { Project } from '../source/project.ts';
import type { Invocation } from './command.ts';

export function run({ words, flags, root }: Invocation): undefined {
  if (words.length === 0)
    throw new LocstampError(
      'BAD_OPTION',
      "Give a stamp's value, such as src/App.tsx:14:3 or an ID.",
    );
  const project = new Project({ root });
  const path = flags.manifest as string | undefined;
  const stored = path === undefined ? undefined : readManifest(path);
  for (const value of words) {
    const loc =
      stored && isId(value)
        ? onlyLocation(
            value,
            stored.filter(({ id }) => id === value),
            String(path),
          )
        : project.locate(value);
    console.log(flags.json ? JSON.stringify(loc) : `${loc.file}:${loc.line}:${loc.column}`);
  }
}

function readManifest(path: string): TagEntry[] {
  const text = readFileSync(path, 'utf8');
  const { version, tags } = (parseJson(text.slice(bomLength(text))) ?? {}) as Record<
    string,
    unknown
  >;
  if (version === MANIFEST_VERSION && Array.isArray(tags)) return tags as TagEntry[];
  const isNewer = typeof version === 'number' && version > MANIFEST_VERSION;
  throw new LocstampError(
    'UNREADABLE',
    isNewer
      ? `${path} has format version ${version}. Update locstamp to read it.`
      : `${path} is no manifest. Write one with: locstamp scan --out ${path}`,
  );
}
