import { dirname, join, resolve } from 'node:path';
import { resolveFrom } from '../shared-loc/load.ts';
import {
  originIn,
  readSaved,
  shiftWithin,
  traceOrigin,
  type Origin,
} from '../shared-loc/origin.ts';
import { positionsIn } from '../shared-loc/positions.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import type { Stamper } from '../shared-loc/stamper.ts';
import type { Tag } from '../shared-loc/tag.ts';
import { pugOrigin } from './pug.ts';
import { findTemplateBlock, type TemplateBlock } from './template-block.ts';

export interface TemplateOrigin {
  source: SourceFile;
  origin: Origin;
}

/**
 * Finds the saved text behind the template that Vue compiles. By host, `code` is the whole
 * component, its template block, a `<template src>` file, or the HTML that Pug made of one.
 * Gives `null`, having said why, when the template gets no stamps.
 */
export function findTemplateOrigin(
  stamper: Stamper,
  source: SourceFile,
  code: string,
  tags: Tag[],
): TemplateOrigin | null {
  const saved = readSaved(source.path);
  if (saved === undefined || saved === code)
    return { source, origin: traceOrigin(source.path, code, tags) };

  const block = findTemplateBlock(source.path, saved);
  const external = block?.src && findExternal(block.src, source, stamper.root);
  if (external) {
    const file = stamper.accept(external);
    return file && findTemplateOrigin(stamper, file, code, tags);
  }
  if (!block?.lang || block.lang === 'html') {
    const origin =
      (block && withinBlock(saved, block, code)) ?? traceOrigin(source.path, code, tags, saved);
    return { source, origin };
  }

  const origin = block.lang === 'pug' ? pugOrigin(saved, block, tags, source.path) : undefined;
  if (origin) return { source, origin };
  stamper.report.warn(
    source.file,
    positionsIn(saved)(block.start),
    `left unstamped: the tags of this ${block.lang} template cannot be traced to their lines. ` +
      'That takes HTML, or Pug with no mixins, includes, inline HTML or control flow of its own. ' +
      'List the file in "exclude" to silence this.',
  );
  return null;
}

/** The block's text can stand a second time in the file, in a comment or a `<docs>` block. */
function withinBlock(saved: string, block: TemplateBlock, code: string): Origin | undefined {
  if (shiftWithin(saved, code) !== undefined || !saved.startsWith(code, block.start))
    return undefined;
  return originIn(saved, (tag) => tag.start + block.start);
}

/**
 * Older hosts name the component as the file of a `<template src>`. We can't ask them for their
 * aliases, but a wrong guess is safe: the text must still be found in the file.
 */
function findExternal(src: string, { path }: SourceFile, root: string): string | undefined {
  const aliased = src.replace(/^[@~]?\//, '');
  return [
    resolve(dirname(path), src),
    join(root, 'src', aliased),
    join(root, aliased),
    resolveFrom(path, src),
  ].find((candidate) => candidate && candidate !== path && readSaved(candidate) !== undefined);
}
