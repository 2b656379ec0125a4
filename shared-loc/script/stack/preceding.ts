/**
 * What stands before a `<` or a `/`. After an operand they are operators. After an operator they
 * start a tag or a RegExp. Where only a parser could tell, it is `unknown`.
 */
export type Preceding = 'operand' | 'operator' | 'unknown';

const MARKS = '([{,;=:?&|^~%*';
const OPERATOR_WORD = /^(?:return|typeof|case|default|throw|else|do|in|instanceof|delete)$/;
/** Words that are a name, a type or an operator by their place. */
const DOUBTFUL_WORD = /^(?:await|yield|of|void|new|extends)$/;
/** After the parentheses of these, a statement starts. */
const CONDITION_WORD = /^(?:if|while|for|with|await)$/;

/** Looks back through code whose comments and parentheses a scanner has told it of. */
export class LookBack {
  readonly #code: string;
  /** Starts by ends. */
  readonly #comments = new Map<number, number>();
  #lastParentheses = 0;

  constructor(code: string) {
    this.#code = code;
  }

  sawComment(start: number, end: number): void {
    this.#comments.set(end, start);
  }

  sawParentheses(start: number): void {
    this.#lastParentheses = start;
  }

  preceding(at: number): Preceding {
    const end = this.#tokenEnd(at);
    const found = end === 0 ? 'operator' : this.#tokenBefore(end);
    // A line end after an operand can end a declaration, and then an expression starts.
    return found === 'operand' && /[\n\r\u2028\u2029]/.test(this.#code.slice(end, at))
      ? 'unknown'
      : found;
  }

  #tokenBefore(end: number): Preceding {
    const last = this.#code[end - 1] as string;
    const second = this.#code[end - 2];
    if (MARKS.includes(last) || (last === '>' && second === '=')) return 'operator';
    if (last === '+' || last === '-') return second === last ? 'unknown' : 'operator';
    if (']"\'`'.includes(last)) return 'operand';
    if (last === ')') {
      const word = this.#wordBefore(this.#tokenEnd(this.#lastParentheses));
      return CONDITION_WORD.test(word) ? 'unknown' : 'operand';
    }
    const word = this.#wordBefore(end);
    if (word === '' || DOUBTFUL_WORD.test(word)) return 'unknown';
    if (!OPERATOR_WORD.test(word)) return 'operand';
    // It can be a property's name, or the end of a longer one.
    const before = this.#code[this.#tokenEnd(end - word.length) - 1] ?? '';
    return before === '.' || before === '#' || before > '~' ? 'unknown' : 'operator';
  }

  /** Where the last token before `at` ends. A `!` leaves an operand or an operator what it was. */
  #tokenEnd(at: number): number {
    for (let end = at; ; end--) {
      for (let start; (start = this.#comments.get(end)) !== undefined;) end = start;
      if (end === 0 || (this.#code[end - 1] as string) > '!') return end;
    }
  }

  #wordBefore(end: number): string {
    // No keyword is longer.
    return /[\w$]*$/.exec(this.#code.slice(Math.max(end - 12, 0), end))?.[0] ?? '';
  }
}
