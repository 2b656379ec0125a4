import type * as Sfc from 'vue/compiler-sfc';
import { loadCompiler } from '../shared-loc/load.ts';
import { wholeFileComponent, type Outline, type Part } from '../shared-loc/outline.ts';
import { positionsIn } from '../shared-loc/positions.ts';
import { nest, Unreadable, type Range, type Tag } from '../shared-loc/tag.ts';
import { readPugTags } from './pug.ts';
import { readVueTags } from './read-tags.ts';
import { pugSyntax, vueSyntax } from './syntax.ts';

export interface VueOutline extends Outline {
  /** Script blocks with JSX in them, which is another folder's to read. */
  jsxScripts: (Range & { lang: string })[];
}

export function readVueOutline(code: string, path: string): VueOutline {
  const { template, script, scriptSetup } = parseComponent(code, path, 0);
  const jsxScripts = [script, scriptSetup].flatMap((block) =>
    block?.lang && /^[jt]sx$/.test(block.lang) ? { ...rangeOf(block), lang: block.lang } : [],
  );
  const component = { ...wholeFileComponent(code, path), templateFile: template?.src };
  return {
    parts: template ? [partOf(template, code, path)] : [],
    components: [component],
    jsxScripts,
  };
}

/** The tags of a `<template src>` file. */
export function readExternalTemplate(code: string, path: string): Part {
  if (path.endsWith('.pug'))
    return { syntax: pugSyntax, tags: readPugTags(code, { start: 0, end: code.length }, path) };
  const { ast, shift } = parseExternalTemplate(code, path);
  const tags = ast ? readVueTags(ast) : [];
  return { syntax: vueSyntax, tags: nest(tags.map((tag) => moved(tag, shift))) };
}

/** Adding `shift` to the tree's offsets gives the file's. */
export function parseExternalTemplate(code: string, path: string) {
  const opening = '<template>';
  const { template } = parseComponent(`${opening}${code}</template>`, path, opening.length);
  return { ast: template?.ast, shift: -opening.length };
}

function partOf(template: Sfc.SFCTemplateBlock, code: string, path: string): Part {
  if (template.lang === 'pug')
    return { syntax: pugSyntax, tags: readPugTags(code, rangeOf(template), path) };
  return { syntax: vueSyntax, tags: template.ast ? readVueTags(template.ast) : [] };
}

/** @param added How many characters at the start of `code` are not the file's. */
export function parseComponent(code: string, path: string, added: number): Sfc.SFCDescriptor {
  const compiler = loadCompiler<typeof Sfc>('vue/compiler-sfc', path);
  // Vue caches a parse by its name and text, and a compile then changes that tree.
  const { descriptor, errors } = compiler.parse(code, {
    filename: `${path}?outline`,
    sourceMap: false,
  });
  const error = errors.find((each) => 'loc' in each && each.loc) as Sfc.CompilerError | undefined;
  if (!error) return descriptor;
  throw new Unreadable(
    error.message,
    positionsIn(code.slice(added))((error.loc?.start.offset ?? 0) - added),
  );
}

export function rangeOf({ loc }: Sfc.SFCBlock): Range {
  return { start: loc.start.offset, end: loc.end.offset };
}

function moved(tag: Tag, by: number): Tag {
  const move = <T extends Range>(range: T): T => ({
    ...range,
    start: range.start + by,
    end: range.end + by,
  });
  return { ...move(tag), insertAt: tag.insertAt + by, attributes: tag.attributes.map(move) };
}
