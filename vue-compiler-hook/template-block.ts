import type { Range } from '../shared-loc/tag.ts';

/** A template's content ends at the first closing tag, which is right for all but HTML. */
export interface TemplateBlock extends Range {
  lang?: string;
  src?: string;
}

// Once begun, these cannot fail. A failure would be tried again from each later character.
const COMMENT_OR_TAG =
  /<!--[^]*?(?:-->|$)|<([a-z][^\s/>]*)((?:[^=>]+|=\s*(?:"[^"]*"|'[^']*')?)*)>?/gi;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

/** Finds the template in a saved file. The hook has no parser of its own to ask. */
export function findTemplateBlock(path: string, saved: string): TemplateBlock | undefined {
  if (/\.(?:pug|jade)$/.test(path)) return { lang: 'pug', start: 0, end: saved.length };
  if (!path.endsWith('.vue')) return undefined;
  const pattern = new RegExp(COMMENT_OR_TAG);
  for (let match; (match = pattern.exec(saved));) {
    const [, name, attributes = ''] = match;
    if (!name) continue;
    const start = pattern.lastIndex;
    const end = attributes.endsWith('/') ? start : contentEnd(saved, name, start);
    if (name === 'template') return { ...langAndSrc(attributes), start, end };
    // Any other block is only text, whatever tags it seems to hold.
    pattern.lastIndex = end;
  }
  return undefined;
}

function contentEnd(saved: string, name: string, start: number): number {
  const closing = `</${name}`;
  for (let at = saved.indexOf(closing, start); at >= 0; at = saved.indexOf(closing, at + 1)) {
    if (/[\s>]/.test(saved.charAt(at + closing.length))) return at;
  }
  return saved.length;
}

function langAndSrc(attributes: string): Pick<TemplateBlock, 'lang' | 'src'> {
  const found: Pick<TemplateBlock, 'lang' | 'src'> = {};
  for (const [, name, double, single, bare] of attributes.replace(/\/$/, '').matchAll(ATTRIBUTE)) {
    if (name === 'lang' || name === 'src') found[name] = double ?? single ?? bare;
  }
  return found;
}
