// How a text is spelled in Markdown, so that the page shows exactly that.

import type { Entities } from '../shared-loc/syntax.ts';
import type { Flavor } from './read/page.ts';

/** mdsvex and mdsx decode an entity before Svelte sees it, and mdsvex curls a string's quotes. */
export const SVELTE_CHARACTER = /\{String\.fromCharCode\((\d+)\)}/;

const SPELLED = new RegExp(
  `\\\\([!-/:-@[-\`{-~])|&#?\\w+;|<!--[^]*?-->|${SVELTE_CHARACTER.source}`,
  'g',
);
/** A line break, with the next line's margin. */
const SPACE = /[ \t]*[\r\n][ \t\r\n>]*|[ \t]+/g;

/** What has a meaning anywhere in a line, to Markdown or to a common plugin. */
const MARKS =
  /[\\`*[\]|~$^{}<]|(?<![\p{L}\d])_|_(?![\p{L}\d])|&(?=#?\w|$)|:(?=\S)|=(?==)|(?<=\S)@|(?<=www)\./u;
/** And what has one at its start or its end. */
const AT_EDGES = /^[#>+=:-]|(?<=^\d+)[.)]|^(?=(?:im|ex)port\s)\w|[#!]$/;
/** What Markdown would trim, fold, or take for a line's end. */
const FRAGILE = /^ | $|(?<= ) |[^\S ]|(?=\p{ASCII})\p{Cc}/u;
const UNSAFE = new RegExp([MARKS, AT_EDGES, FRAGILE].map(({ source }) => source).join('|'), 'giu');

/** mdsvex's parser is older than CommonMark, and takes a backslash only before these. */
const ESCAPABLE_IN_SVELTE = /[\\`*}[\]()#+\-.!_>|~]/;

export function readText(written: string, flavor: Flavor, entities: Entities): string {
  return written.replace(SPACE, ' ').replace(SPELLED, (whole, escaped?: string, code?: string) => {
    if (code) return flavor === 'svelte' ? String.fromCharCode(Number(code)) : whole;
    return escaped ?? (whole.startsWith('&') ? entities.strictly(whole) : '');
  });
}

/** @param mayBeHtml Whether the host may not read Markdown there, and so would show a backslash. */
export function writeText(text: string, flavor: Flavor, mayBeHtml = false): string {
  const escaped = text.replace(UNSAFE, (char) => spell(char, flavor, mayBeHtml));
  // Vue reads what the converter has unescaped, and a comment keeps two braces apart.
  return flavor === 'vue' ? escaped.replace(/(\\\{|&#123;)(?=\1)/g, '$1<!-- -->') : escaped;
}

function spell(char: string, flavor: Flavor, mayBeHtml: boolean): string {
  const code = char.charCodeAt(0);
  if (flavor === 'svelte' && /[{<&]/.test(char)) return `{String.fromCharCode(${code})}`;
  // VitePress looks for `<!--@include` before it reads any escape.
  if (char === '<') return '&lt;';
  const isEscapable = flavor === 'svelte' ? ESCAPABLE_IN_SVELTE : /[!-/:-@[-`{-~]/;
  return !mayBeHtml && isEscapable.test(char) ? `\\${char}` : `&#${code};`;
}
