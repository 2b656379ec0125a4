// The truth that stamps are checked against, found by text search and with none of locstamp's code.
// In an app, every tag has a unique `data-mark` as its first attribute.

import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

export interface Mark {
  mark: string;
  /** The element's name, or `undefined` where only the running app knows it. */
  tag: string | undefined;
  stamp: string | null;
}

const TAG = /<([\w:-]+|\$\{\w+})\s+data-mark="([^"]+)"/g;
// In Pug, a tag may start with a class and so be a div.
const PUG_TAG = /(?=[\w.#])([\w-]*)[\w.#-]*\(data-mark="([^"]+)"/g;
const NAMED_AT_RUN_TIME = /^(svelte:element$|[A-Z$])/;
const GENERATED = /^(\..*|node_modules|dist|build)$/;

/** Every marked tag in the files under `project`, with the stamp it should get from `root`. */
export function findMarks(project: string, root: string): Mark[] {
  const marks = sourceFiles(project).flatMap((file) =>
    marksIn(readFileSync(file, 'utf8'), relative(root, file).replaceAll(sep, '/')),
  );
  const names = new Set(marks.map(({ mark }) => mark));
  if (names.size === 0) throw new Error(`No tag in ${project} has a data-mark.`);
  if (names.size < marks.length) throw new Error(`Two tags in ${project} share a data-mark.`);
  return marks;
}

function marksIn(text: string, file: string): Mark[] {
  return [...text.matchAll(TAG), ...text.matchAll(PUG_TAG)].map((match) => {
    const lines = text.slice(0, match.index).split(/\r\n?|\n/);
    return {
      mark: match[2]!,
      tag: NAMED_AT_RUN_TIME.test(match[1]!) ? undefined : match[1] || 'div',
      stamp: `${file}:${lines.length}:${lines.at(-1)!.length + 1}`,
    };
  });
}

function sourceFiles(dir: string): string[] {
  return readdirSync(dir, { withFileTypes: true })
    .filter(({ name }) => !GENERATED.test(name))
    .flatMap((entry) => {
      const path = join(dir, entry.name);
      return entry.isDirectory() ? sourceFiles(path) : [path];
    });
}
