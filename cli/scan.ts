import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream, existsSync, mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { LocstampError } from '../shared-loc/browser/error.ts';
import { IdRegister } from '../shared-loc/ids.ts';
import { discard, replaceFile } from '../source/files/atomic-write.ts';
import {
  componentEntries,
  MANIFEST_VERSION,
  tagEntries,
  type ComponentEntry,
  type TagEntry,
} from '../source/manifest/entries.ts';
import { loadDocument, scan, type Failure } from '../source/manifest/scan.ts';
import { alignColumns } from './columns.ts';
import { FAILED, type Invocation } from './command.ts';
import { count } from './count.ts';
import { Progress } from './progress.ts';

/** All but the tags, which are written out file by file and never held together. */
interface Summary {
  files: number;
  tags: number;
  components: ComponentEntry[];
  errors: Failure[];
  collisions: number;
}

export async function run({ words, flags, root }: Invocation): Promise<number | undefined> {
  const paths = words.length > 0 ? words.map((word) => resolve(word)) : [root];
  const missing = paths.find((path) => !existsSync(path));
  if (missing)
    throw new LocstampError(
      'NOT_FOUND',
      `${missing} does not exist. Name files or folders to scan.`,
    );

  const summary: Summary = { files: 0, tags: 0, components: [], errors: [], collisions: 0 };
  const files = tagsByFile(root, paths, summary);
  if (typeof flags.out === 'string') await writeFile(resolve(flags.out), asJson(files, summary));
  else
    for (const text of (flags.json ? asJson : asTable)(files, summary))
      if (!process.stdout.write(text)) await once(process.stdout, 'drain');

  const { tags, components, errors, collisions } = summary;
  console.error(
    `${count(tags, 'tag')} and ${count(components.length, 'component')} in ${count(summary.files, 'file')}${errors.length > 0 ? `; ${count(errors.length, 'error')}` : ''}.`,
  );
  return collisions > 0 || (flags.strict && errors.length > 0) ? FAILED : undefined;
}

function* tagsByFile(root: string, paths: string[], summary: Summary): Generator<TagEntry[]> {
  const progress = new Progress();
  const register = new IdRegister();
  const fail = (failure: Failure) => (
    summary.errors.push(failure),
    progress.print(failure.message)
  );
  for (const result of scan(root, paths, loadDocument)) {
    progress.show(`${++summary.files} files read…`);
    if ('message' in result) {
      fail(result);
      continue;
    }
    const { file } = result.source;
    const tags = tagEntries(result);
    const clash = register.enter(
      file,
      tags.map(({ id }) => id),
    );
    if (clash) {
      summary.collisions++;
      fail({
        file,
        message: `${file}: the ID ${tags[clash.index]?.id} is also a tag's in ${clash.otherFile}. Rename one of the files.`,
      });
    }
    summary.tags += tags.length;
    // A slice of a string would keep its whole file in memory.
    summary.components.push(...structuredClone(componentEntries(result)));
    progress.clearIf(process.stdout.isTTY);
    if (tags.length > 0) yield tags;
  }
  progress.clearIf(true);
}

function* asJson(files: Iterable<TagEntry[]>, summary: Summary): Generator<string> {
  const lines = (items: object[]) => items.map((item) => `\n${JSON.stringify(item)}`).join(',');
  yield `{"version":${MANIFEST_VERSION},"tags":[`;
  let separator = '';
  for (const tags of files) {
    yield separator + lines(tags);
    separator = ',';
  }
  yield `\n],"components":[${lines(summary.components)}\n],"errors":[${lines(summary.errors)}\n]}\n`;
}

function* asTable(files: Iterable<TagEntry[]>, { components }: Summary): Generator<string> {
  const place = ({ file, line, column }: TagEntry | ComponentEntry) => `${file}:${line}:${column}`;
  for (const tags of files)
    yield `${alignColumns(tags.map((tag) => [tag.id, place(tag), `<${tag.name}>`, tag.component ?? '']))}\n\n`;
  if (components.length > 0)
    yield `${alignColumns([['Component', 'Where', 'Selector'], ...components.map((each) => [each.name, place(each), each.selector ?? ''])])}\n`;
}

/** An interrupted scan leaves the manifest that was there. */
async function writeFile(path: string, chunks: Iterable<string>): Promise<void> {
  const temporary = `${path}.${randomUUID()}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    await pipeline(Readable.from(chunks), createWriteStream(temporary));
    replaceFile(temporary, path);
  } finally {
    discard(temporary);
  }
}
