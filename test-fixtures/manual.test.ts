import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { INSPECTOR_RULES, SERVER_RULES } from '../dev-server/options.ts';
import { checkout } from './support/paths.ts';

const read = (file: string) => readFileSync(join(checkout, file), 'utf8');
const prose = (page: string) => read(page).replace(/```[^]*?```/g, '');
const found = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, each]) => each!);
const linksOf = (page: string) => found(prose(page), /(?:\]\(|src=")(?!https?:)([^)"]+)/g);

const DOCS = readdirSync(join(checkout, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

/** As GitHub names a page's headings. */
function anchorsOf(page: string): string[] {
  return found(prose(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

/** The code words in the first column of a page's tables. */
function rowsOf(page: string): string[] {
  return found(found(read(page), /^\|(.*?)\|/gm).join(), /`(\w+)`/g);
}

test.each(['README.md', ...DOCS])('every link in %s leads somewhere', (page) => {
  const broken = linksOf(page).filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(checkout, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(DOCS));
});

test('one page has every option', () => {
  const options = Object.keys({ ...SERVER_RULES, ...INSPECTOR_RULES });
  expect(options.filter((name) => !rowsOf('docs/options.md').includes(name))).toEqual([]);
});

test('one page has every error code', () => {
  const codes = found(read('shared-loc/browser/error.ts'), /\| '([A-Z_]+)'/g);
  const listed = rowsOf('docs/troubleshooting.md').filter((word) => /^[A-Z_]+$/.test(word));
  expect(listed.sort()).toEqual([...codes, 'INTERNAL'].sort());
});
