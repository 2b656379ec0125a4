// Bounds how deeply a file nests, without parsing it. A bracket in a string, a RegExp or a tag's
// text must close nothing, so the scanner follows all of those from the file's start, and gives up
// at the first thing that it could misread.

import {
  Frame,
  PER_ARROW,
  PER_BRACKET,
  PER_CHARACTER,
  PER_STATEMENT,
  worstCase,
  type Group,
} from './model.ts';
import { LookBack } from './preceding.ts';

/** Each is known by its last character. The colon is a label's, with another label after it. */
const CODE_TOKEN =
  /[()[\]{};,"'`/\\<]|=>|-->|:(?=\s*(?:[\w$\x80-\uffff]+\s*)?[:/])|\b(?:if|else|for|while|do|with|implements|extends|mixins)\b/g;
const TEXT_TOKEN = /[{}<>([]/g;
const NO_TEXT = /\s*[<{]/y;
const TEMPLATE_TOKEN = /[`\\]|\$\{/g;

const STRING = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'/y;
const COMMENT = /\/\/.*|\/\*[^]*?\*\/|^#!.*/y;
const REGEXP = /\/(?:(?![\\/[]).|\\.|\[(?:(?![\\\]]).|\\.)*])+\//y;

const TYPE_PARAMETERS = /<\s*\w+\s*[,=]/y;
/** JavaScript reads this as a tag with two attributes. */
const BOUNDED_TYPE_PARAMETER = /<\s*\w+\s+extends\s+[\w{(['"]/y;
const TAG_NAME = /<\s*(?:[\w$][\w$.:-]*(?:<(?:[\w\s.,|&]|\[])*>)?|(?=>))/y;
const ATTRIBUTES = /(?:[\s\w$:-]+|=\s*(?:"[^"]*"|'[^']*'|(?=\{))|\/\/.*|\/\*[^]*?\*\/)*/y;
const CLOSING_TAG = /<\s*\/[\s\w$.:-]*>/y;
/** `<T>(` can start a function's type as well as an element. */
const PARAMETERS = /\s*(?:\(|\/[/*])/y;

const OPENERS: Record<string, Group> = { ')': '(', ']': '[', '}': '{' };

/** Whether the parser surely gets through `code` on `budget` bytes of stack. */
export function fitsInStack(code: string, budget: number, onlyTypeScript = false): boolean {
  // Most files are so short that even their worst case fits, and counting is far quicker than scanning.
  if (code.length * PER_CHARACTER <= budget && worstCase(code) <= budget) return true;
  return new Scanner(code, onlyTypeScript).fits(budget);
}

/** Each step reads on to the end of one token, and gives `false` in doubt. */
class Scanner {
  readonly #code: string;
  readonly #onlyTypeScript: boolean;
  readonly #lookBack: LookBack;
  #top = new Frame('file', 0);
  #done = 0;

  constructor(code: string, onlyTypeScript: boolean) {
    this.#code = code;
    this.#onlyTypeScript = onlyTypeScript;
    this.#lookBack = new LookBack(code);
  }

  fits(budget: number): boolean {
    this.#comment(0);
    while (this.#done < this.#code.length) {
      if (!this.#step() || this.#top.need > budget) return false;
    }
    // A group left open means a syntax error, after which the parser may try another reading.
    return this.#top.group === 'file';
  }

  #step(): boolean {
    switch (this.#top.group) {
      case 'tag':
        return this.#inTag();
      case 'children':
        return this.#inText();
      case '`':
        return this.#inTemplate();
      default:
        return this.#inCode();
    }
  }

  #inCode(): boolean {
    const at = this.#advanceTo(CODE_TOKEN);
    const char = this.#code[at];
    const top = this.#top;
    switch (char) {
      case '(':
      case '[':
      case '{':
      case '`':
        return this.#open(char, at);
      case ')':
      case ']':
      case '}':
        if (char === ')') this.#lookBack.sawParentheses(top.start);
        return top.group === OPENERS[char] && this.#close();
      case '"':
      case "'":
        return this.#skip(STRING, at);
      case '/':
        return this.#comment(at) || this.#slash(at);
      case '<':
        return this.#lessThan(at);
      case '>':
        top.add(PER_ARROW);
        // In a script, `-->` can start a comment.
        return this.#code[at - 1] === '=';
      case '\\':
        return false;
      case ',':
        top.endItem();
        return true;
      case ';':
        top.endStatement();
        return true;
      case 'e':
        top.resumeStatement();
        return true;
      default:
        top.keep(PER_STATEMENT);
        return true;
    }
  }

  #comment(at: number): boolean {
    if (!this.#skip(COMMENT, at)) return false;
    this.#lookBack.sawComment(at, this.#done);
    return true;
  }

  #slash(at: number): boolean {
    if (this.#code[at + 1] === '*') return false;
    const preceding = this.#lookBack.preceding(at);
    return preceding === 'operand' || (preceding === 'operator' && this.#skip(REGEXP, at));
  }

  #lessThan(at: number): boolean {
    const preceding = this.#lookBack.preceding(at);
    // In a script, `<!--` starts a comment.
    if (preceding === 'unknown' || this.#code[at + 1] === '!') return false;
    if (preceding === 'operator' && !this.#matches(TYPE_PARAMETERS, at)) {
      if (!this.#matches(BOUNDED_TYPE_PARAMETER, at)) return this.#openTag(at);
      if (!this.#onlyTypeScript) return false;
    }
    // A comparison, a shift or a list of types, whose end is not looked for.
    if (this.#code[at + 1] === '<') this.#done++;
    this.#top.keep((this.#done - at) * PER_BRACKET);
    return true;
  }

  #openTag(at: number): boolean {
    if (!this.#skip(TAG_NAME, at)) return false;
    this.#open('tag', at);
    // Each dot of a name is one more level.
    this.#top.add((this.#done - at) * PER_CHARACTER);
    return true;
  }

  #inTag(): boolean {
    this.#skip(ATTRIBUTES, this.#done);
    const at = this.#done++;
    switch (this.#code[at]) {
      case '{':
        return this.#open('{', at);
      case '/':
        return this.#code[this.#done++] === '>' && this.#close();
      case '>':
        this.#top.group = 'children';
        return this.#top.parent?.group === 'children' || !this.#matches(PARAMETERS, this.#done);
      default:
        return false;
    }
  }

  #inText(): boolean {
    // Older versions first try to read `<b>…` as a generic function, and so its text as code.
    if (this.#matches(NO_TEXT, this.#done)) this.#top.endItem();
    const at = this.#advanceTo(TEXT_TOKEN);
    const char = this.#code[at];
    if (char === '{') return this.#open(char, at);
    if (char === '<') return this.#skip(CLOSING_TAG, at) ? this.#close() : this.#openTag(at);
    this.#top.keep(PER_BRACKET);
    return char === '(' || char === '[';
  }

  #inTemplate(): boolean {
    TEMPLATE_TOKEN.lastIndex = this.#done;
    if (!TEMPLATE_TOKEN.test(this.#code)) return false;
    this.#done = TEMPLATE_TOKEN.lastIndex;
    const char = this.#code[this.#done - 1];
    if (char === '\\') this.#done++;
    return char === '\\' || (char === '{' ? this.#open(char, this.#done - 1) : this.#close());
  }

  /** Gives the offset of the next token's last character, or the end of the code. */
  #advanceTo(token: RegExp): number {
    token.lastIndex = this.#done;
    const end = token.test(this.#code) ? token.lastIndex : this.#code.length + 1;
    this.#top.add((end - this.#done) * PER_CHARACTER);
    this.#done = end;
    return end - 1;
  }

  #matches(sticky: RegExp, at: number): boolean {
    sticky.lastIndex = at;
    return sticky.test(this.#code);
  }

  #skip(sticky: RegExp, at: number): boolean {
    if (!this.#matches(sticky, at)) return false;
    this.#done = sticky.lastIndex;
    return true;
  }

  #open(group: Group, at: number): true {
    this.#top = new Frame(group, at, this.#top);
    return true;
  }

  #close(): true {
    this.#top = this.#top.close();
    return true;
  }
}
