// Bytes of native stack, measured by nesting each construct until the parser crashed, and rounded up.
const PER_BRACKET = 4096;
const PER_ARROW = 2048;
const PER_ELSE = 512;
/** Chains such as `a = a = …` or `new new …` take at most this for each of their characters. */
const PER_CHARACTER = 256;

/** The tokens that matter, each known by its last character. */
const TOKEN = /[()[\]{};,<"'`/]|=>|\belse\b/g;

/** Skipped whole, so that a bracket in one closes nothing. A RegExp follows a mark that ends no operand. */
const LITERAL =
  /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|`[^`\\]*(?:\\[^][^`\\]*)*`|\/\/.*|\/\*[^]*?(?:\*\/|$)|(?<=[(,=:[!&|?{;] ?)\/.+?(?<!\\)\//y;

/**
 * Whether the parser surely gets through `code` on `budget` bytes of stack. Without parsing, a `<`
 * or a quote cannot be told from its look-alikes, so this errs on the side of "no".
 */
export function fitsInStack(code: string, budget: number): boolean {
  const stack = new Stack();
  let done = 0;
  for (TOKEN.lastIndex = 0; TOKEN.test(code); TOKEN.lastIndex = done) {
    const at = TOKEN.lastIndex - 1;
    stack.used += (at + 1 - done) * PER_CHARACTER;
    if (stack.used > budget) return false;
    done = at + 1;
    if (stack.take(code[at] as string, code[done])) continue;

    LITERAL.lastIndex = at;
    // An escaped quote starts nothing, and trying each would read a long line over and over.
    if (code[at - 1] === '\\' || !LITERAL.test(code)) continue;
    done = LITERAL.lastIndex;
    // What looks like a literal can be code: a template's expression, or text between apostrophes.
    const room = budget - stack.used;
    if ((done - at) * PER_BRACKET > room && worstCase(code.slice(at, done)) > room) return false;
  }
  return stack.used + (code.length - done) * PER_CHARACTER <= budget;
}

function worstCase(text: string): number {
  return (text.match(/[([{<]|=>/g)?.length ?? 0) * PER_BRACKET + text.length * PER_CHARACTER;
}

interface Frame {
  opener: string;
  /** The stack in use outside the frame, and at the start of each item inside. */
  outside: number;
  floor: number;
  parent: Frame | undefined;
}

/** The parser's stack, as far as brackets and separators tell it. */
class Stack {
  used = 0;
  top: Frame = { opener: '', outside: 0, floor: 0, parent: undefined };

  /** Gives `false` for a character that may start a literal. */
  take(char: string, next: string | undefined): boolean {
    switch (char) {
      case '<':
        if (next === '/') this.closeTag();
        else this.open(char);
        return true;
      case '(':
      case '[':
      case '{':
        return this.open(char);
      case ')':
        return this.close('(');
      case ']':
        return this.close('[');
      case '}':
        return this.close('{');
      case '/':
        return next === '>' && this.closeTag();
      case ';':
      case ',':
        this.used = this.top.floor;
        return true;
      case '>':
        this.used += PER_ARROW;
        return true;
      case 'e':
        // `else` makes the one chain that runs across semicolons.
        this.top.floor += PER_ELSE;
        return true;
      default:
        return false;
    }
  }

  open(opener: string): true {
    const floor = this.used + PER_BRACKET;
    this.top = { opener, outside: this.used, floor, parent: this.top };
    this.used = floor;
    return true;
  }

  close(opener: string): true {
    // The `<`s still open in here were comparisons or type arguments.
    let frame = this.top;
    while (frame.opener === '<') frame = frame.parent as Frame;
    if (frame.opener !== opener) return true;
    // What follows can chain on to the group, as in `f()()`.
    this.used = frame.outside;
    this.top = frame.parent as Frame;
    return true;
  }

  closeTag(): true {
    if (this.top.opener !== '<') return true;
    const { outside, parent } = this.top;
    this.top = parent as Frame;
    // Sibling tags do not nest.
    this.used = this.top.opener === '<' ? this.top.floor : outside;
    return true;
  }
}
