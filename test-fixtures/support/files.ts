import * as fs from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/**
 * Writes a file that a server may be watching. The server can read it between any two system calls
 * and then miss the next, so each leaves a whole text: a shorter one is padded before it is cut.
 */
export function saveFile(file: string, text: string): void {
  const size = fs.statSync(file, { throwIfNoEntry: false })?.size;
  if (size === undefined) return fs.writeFileSync(file, text);
  const length = Buffer.byteLength(text);
  fs.writeFileSync(file, text + ' '.repeat(Math.max(size - length, 0)), { flag: 'r+' });
  if (length < size) fs.truncateSync(file, length);
}

/** Writes each text at its path under `dir`. */
export function writeFiles(dir: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(dir, path)), { recursive: true });
    saveFile(join(dir, path), text);
  }
}

/** Replaces text that must be there, so that a fixture can't drift away from its test. */
export function replaceIn(file: string, from: string | RegExp, to: string): void {
  const before = fs.readFileSync(file, 'utf8');
  const after = before.replace(from, to);
  if (after === before) throw new Error(`${file} doesn't hold ${from}.`);
  saveFile(file, after);
}

/** Every file under `dir`: relative, sorted, with forward slashes. */
export function listFiles(dir: string): string[] {
  return fs
    .readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}

/** Copies by hard links: quick and, unlike a symlink, a real folder to every bundler. */
export function linkTree(from: string, to: string): void {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else fs.linkSync(source, target);
  }
}
