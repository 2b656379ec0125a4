import { isVoidName } from '../shared-loc/dom-names.ts';
import type { Tag } from '../shared-loc/tag.ts';
import { skipExpression } from './skip-expression.ts';

const NEXT = /[<{]/g;
const COMMENT = /<!--[^]*?-->/y;
const OPENING = /<([a-z][\w:.-]*)(?=[\s/>])/iy;
const CLOSING = /<\/([\w:.-]+)\s*>/y;
const OPENING_END = /\s*(\/?)>/y;
const ATTRIBUTE = /(\s+)(?:(?=\{)|([^\s=/>"'{}<]+)(\s*=\s*)?)/y;
const SHORTHAND = /\{\s*([\w$]+)\s*}/y;
const UNQUOTED = /[^\s"'=<>`{}/]+(?=[\s>])/y;
const IN_QUOTES = { '"': /["{]/g, "'": /['{]/g };
const BLOCK = /\{\s*(?:#(\w+)\s+(?=[^\s}])|\/(\w+)\s*}|([#:/]))/y;

/**
 * Reads the tags of plainly well-formed markup, several times faster than Svelte's parser, which
 * builds a tree for every expression. It never guesses: at an error, an implied closing tag or an
 * ambiguous slash it gives `undefined`, and the parser decides.
 */
export function scanTags(code: string): Tag[] | undefined {
  return new Scanner(code).scan();
}

/** Each method reads one thing at `#at` and says whether it was sure of it. */
class Scanner {
  readonly #code: string;
  readonly #tags: Tag[] = [];
  /** The open tags, and the names of the open blocks. */
  readonly #open: (Tag | string)[] = [];
  #at = 0;

  constructor(code: string) {
    this.#code = code;
  }

  scan(): Tag[] | undefined {
    while (this.#take(NEXT)) {
      const sure =
        this.#code[--this.#at] === '{' ? this.#mustache() : this.#closing() || this.#opening();
      if (!sure) return undefined;
    }
    return this.#open.length === 0 ? this.#tags : undefined;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#code);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #expression(start = this.#at): boolean {
    const end = skipExpression(this.#code, start);
    this.#at = end ?? this.#at;
    return end !== undefined;
  }

  #mustache(): boolean {
    const start = this.#at;
    const [, opened, closed, other] = this.#take(BLOCK) ?? [];
    if (closed) return this.#open.pop() === closed;
    if (other && (other !== ':' || typeof this.#open.at(-1) !== 'string')) return false;
    if (opened) this.#open.push(opened);
    return this.#expression(start);
  }

  #closing(): boolean {
    CLOSING.lastIndex = this.#at;
    const tag = this.#open.at(-1);
    if (typeof tag !== 'object' || CLOSING.exec(this.#code)?.[1] !== tag.name) return false;
    tag.end = this.#at = CLOSING.lastIndex;
    this.#open.pop();
    return true;
  }

  #opening(): boolean {
    const start = this.#at;
    const name = this.#take(OPENING)?.[1];
    if (!name) return this.#take(COMMENT) !== null;
    const tag: Tag = {
      name,
      kind: kindOf(name),
      start,
      end: start,
      insertAt: this.#at,
      attributes: [],
    };
    let ending;
    while (!(ending = this.#take(OPENING_END))) if (!this.#attribute(tag)) return false;
    tag.end = this.#at;
    this.#tags.push(tag);
    if (ending[1] || isVoidName(name)) return true;
    this.#open.push(tag);
    return this.#rawText(name);
  }

  #rawText(name: string): boolean {
    if (name === 'textarea')
      return this.#code.startsWith('</textarea', this.#code.indexOf('<', this.#at));
    if (name === 'script' || name === 'style') this.#at = this.#code.indexOf(`</${name}`, this.#at);
    return this.#at >= 0;
  }

  #attribute(tag: Tag): boolean {
    const match = this.#take(ATTRIBUTE);
    if (!match) return false;
    const [, space = '', written, equals] = match;
    const name = written ?? this.#take(SHORTHAND)?.[1];
    if (name === undefined ? !this.#expression() : equals && !this.#value()) return false;
    if (name) tag.attributes.push({ name, start: match.index + space.length, end: this.#at });
    tag.insertAt = this.#at;
    return true;
  }

  #value(): boolean {
    const first = this.#code[this.#at];
    if (first === '{') return this.#expression();
    if (first !== '"' && first !== "'") return this.#take(UNQUOTED) !== null;
    this.#at++;
    for (let match; (match = this.#take(IN_QUOTES[first]));) {
      if (match[0] === first) return true;
      if (!this.#expression(match.index)) return false;
    }
    return false;
  }
}

export function kindOf(name: string): Tag['kind'] {
  return name === 'svelte:element' || /^(?!svelte:)[a-z][^.]*$/.test(name) ? 'element' : 'other';
}
