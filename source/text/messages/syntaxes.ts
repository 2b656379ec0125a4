// The message syntaxes that are a row of texts and marks. ICU's nests, and has a file of its own.

import { refuse } from '../../../shared-loc/syntax.ts';
import { HOLE, tag, TAG, text, type MessageSyntax, type Part } from './parts.ts';

interface Marks {
  /** Matches all that is no plain text. It captures nothing. */
  pattern: RegExp;
  read(mark: string): Part;
  /** Writes plain text. Without it, the syntax can't keep a mark from being one. */
  quote?(plain: string): string;
}

function marked(library: string, { pattern, read, quote }: Marks): MessageSyntax {
  const splitter = new RegExp(`(${pattern.source}|${TAG.source})`, 'u');
  const isMark = (_: string, index: number) => index % 2 === 1;
  const isTag = (mark: string) => mark.startsWith('<');
  const marksOf = (message: string) => message.split(splitter).filter(isMark);
  return {
    parse: (message) =>
      message
        .split(splitter)
        .map((each, index) => (!isMark(each, index) ? text : isTag(each) ? tag : read)(each)),

    escape(typed, original, readsTags) {
      const had = marksOf(original);
      const pieces = splitAt(typed, had);
      const written = pieces
        .map((each, index) => (isMark(each, index) || !quote ? each : quote(each)))
        .join('');
      const isText = (mark: string) =>
        isTag(mark) ? !readsTags && !had.some(isTag) : !!quote && read(mark).kind === 'text';
      // A tag in quotes is still one for whatever reads the message as HTML.
      const marks = [...marksOf(written), ...marksOf(typed).filter(isTag)];
      const added = marks.find((mark) => !had.includes(mark) && !isText(mark));
      if (added)
        refuse(
          `${library} would not show ${added} as text. Leave it out, or edit the file itself.`,
        );
      return written;
    },
  };
}

/** Every second piece is one of `marks`. */
function splitAt(typed: string, marks: string[]): string[] {
  const sources = marks
    .toSorted((a, b) => b.length - a.length)
    .map((mark) => mark.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return marks.length > 0 ? typed.split(new RegExp(`(${sources.join('|')})`)) : [typed];
}

const link = (key: string | undefined): Part => (key ? { kind: 'link', key } : HOLE);

export const I18NEXT = marked('i18next', {
  pattern: /\{\{.+?\}\}|\$t\(.+?\)/,
  read: (mark) => link(/^\$t\(([^,{]+)[,)]/.exec(mark)?.[1]?.trim()),
});

export const NGX_TRANSLATE = marked('ngx-translate', {
  pattern: /\{\{\s?[^{}\s]*\s?\}\}/,
  read: () => HOLE,
});

const TRANSLOCO_MARKS = marked('Transloco', {
  // It reads again what it has filled in, so even a lone `{{` can become a placeholder.
  pattern: /\{\{(?:[^{}]*\}\})?/,
  // A name is that of a parameter, or else of another message.
  read: (mark) => ({ kind: 'choice', options: [[HOLE], [link(mark.slice(2, -2).trim())]] }),
});

export const TRANSLOCO: MessageSyntax = {
  parse: (message) => TRANSLOCO_MARKS.parse(message),
  escape: (typed, ...rest) =>
    typed
      ? TRANSLOCO_MARKS.escape(typed, ...rest)
      : refuse('Transloco takes an empty message for a missing one, and would show its key.'),
};

/** Transloco fills in its own placeholders before a plugin reads the message, in quotes too. */
export function afterTransloco(syntax: MessageSyntax): MessageSyntax {
  return {
    parse: (message) => syntax.parse(message),
    escape: (typed, original, readsTags) =>
      TRANSLOCO.escape(syntax.escape(typed, original, readsTags), original, readsTags),
  };
}

export const PARAGLIDE = marked('Paraglide', {
  pattern: /\\[{}\\]|\{\{[^{}]*\}\}|\{[^}]*\}/,
  read(mark) {
    if (mark.startsWith('\\')) return text(mark.slice(1));
    return /^\{[#/]/.test(mark) ? tag(`<${mark.slice(1, -1).replace(/^#/, '')}>`) : HOLE;
  },
  quote: (plain) => plain.replace(/[{}]|\\(?=[{}\\]|$)/g, '\\$&'),
});

/** Of a `t` that is no known library's. */
export const UNKNOWN_SYNTAX = marked('The translating function', {
  pattern: /\{\{[^{}]*\}\}|%?\{[^{}]*\}/,
  read: () => HOLE,
});

/** Of a key or a message that is shown as it is. */
export const VERBATIM: MessageSyntax = { parse: (key) => [text(key)], escape: (typed) => typed };

/** Of what vue-i18n's `tm` gives, which is a message only if the app then hands it to `rt`. */
export function maybeVerbatim(syntax: MessageSyntax): MessageSyntax {
  return {
    parse: (message) => [{ kind: 'choice', options: [syntax.parse(message), [text(message)]] }],
    escape: (typed, ...rest) =>
      syntax.escape(typed, ...rest) === typed
        ? typed
        : refuse('That text needs escapes, which tm() can show as they are. Edit the file itself.'),
  };
}

const VUE_CASE = marked('vue-i18n', {
  pattern:
    /\\[{}@|\\]|\{\s*'(?:\\.|[^'\\])*'\s*\}|@(?:\.\w+)?:(?:\{[^{}]*\}|\([^()]*\)|[^\s{@|()]+)|%?\{[^{}]*\}|\|/,
  read(mark) {
    if (mark.startsWith('\\')) return text(mark.slice(1));
    if (mark.startsWith('@')) return link(/^@:(?:\{\s*'|\()?([^{}'()]+)/.exec(mark)?.[1]);
    const literal = /^\{\s*'(.*)'\s*\}$/s.exec(mark)?.[1];
    return literal === undefined ? (mark === '|' ? BAR : HOLE) : text(unescapeLiteral(literal));
  },
  // Before version 10, `%{` starts a placeholder. The bundler plugin fails on what looks like a tag.
  quote: (plain) =>
    plain.replace(
      /[{}@|]|<(?=[^<]*>)|[\\%](?=[{}@|<\\%]|$)/g,
      (each) => `{'${each.replace('\\', '\\\\')}'}`,
    ),
});

const BAR: Part = { kind: 'hole' };

function unescapeLiteral(literal: string): string {
  return literal.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code?: string, plain?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (plain ?? ''),
  );
}

function casesOf(message: string): Part[][] {
  const cases: Part[][] = [[]];
  for (const part of VUE_CASE.parse(message)) {
    if (part === BAR) cases.push([]);
    else cases.at(-1)?.push(part);
  }
  return cases;
}

export const VUE_I18N: MessageSyntax = {
  parse: (message) => [{ kind: 'choice', options: casesOf(message) }],

  escape(typed, original, readsTags) {
    const written = VUE_CASE.escape(typed, original, readsTags);
    const [before, after] = [casesOf(original).length, casesOf(written)];
    const isEmpty = (parts: Part[]) =>
      parts.every((each) => each.kind === 'text' && !each.text.trim());
    if (after.length > 1 && (after.length !== before || after.some(isEmpty)))
      refuse(`This message has ${before} plural forms, with | between them. Keep that many.`);
    return written;
  },
};
