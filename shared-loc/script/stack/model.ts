// Bytes of native stack, measured by nesting each construct until the parser crashed, and rounded up.
export const PER_BRACKET = 4096;
export const PER_ARROW = 2048;
export const PER_STATEMENT = 2048;
/** Chains such as `a = a = …` or `new new …` take at most this for each of their characters. */
export const PER_CHARACTER = 256;

/** Holds for any text, however it is read. */
export function worstCase(text: string): number {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return (
    count(/[([{<]|=>/g) * PER_BRACKET +
    count(/:|\b(?:do|else)\b/g) * PER_STATEMENT +
    text.length * PER_CHARACTER
  );
}

/** What is open: a bracket, a template, an opening tag, an element's children, or the file. */
export type Group = '(' | '[' | '{' | '`' | 'tag' | 'children' | 'file';

/** One open group, with an upper bound on the stack that SWC needs for it. */
export class Frame {
  group: Group;
  readonly start: number;
  readonly parent: Frame | undefined;
  /** In use by the groups around this one. */
  readonly #outside: number;
  /** In use by the expression or statement at hand, and how much of that outlasts a comma. */
  #chain = 0;
  #kept = 0;
  #lastStatement = 0;
  #longestChain = 0;
  /** What follows a closed group can wrap it, as in `f(a)()()`, so the two add up. */
  #tallestChild = 0;

  constructor(group: Group, start: number, parent?: Frame) {
    this.group = group;
    this.start = start;
    this.parent = parent;
    this.#outside = parent ? parent.#outside + parent.#chain + PER_BRACKET : 0;
  }

  get need(): number {
    return this.#outside + this.#longestChain + this.#tallestChild;
  }

  add(bytes: number): void {
    this.#chain += bytes;
    if (this.#chain > this.#longestChain) this.#longestChain = this.#chain;
  }

  /** For what goes on past a comma, such as `if (a) b, c` or `A<B, C>`. */
  keep(bytes: number): void {
    this.add(bytes);
    this.#kept = this.#chain;
  }

  endItem(): void {
    this.#chain = this.#kept;
  }

  endStatement(): void {
    this.#lastStatement = this.#chain;
    this.#chain = this.#kept = 0;
  }

  /** `else` and the `while` of a `do` go on with a statement that a semicolon seemed to end. */
  resumeStatement(): void {
    this.keep(this.#lastStatement + PER_STATEMENT);
    this.#lastStatement = 0;
  }

  /** Gives the frame around this one. */
  close(): Frame {
    const parent = this.parent as Frame;
    const height = PER_BRACKET + this.#longestChain + this.#tallestChild;
    if (height > parent.#tallestChild) parent.#tallestChild = height;
    return parent;
  }
}
