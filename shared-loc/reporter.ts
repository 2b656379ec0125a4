import type { Position } from './positions.ts';
import { enter, type Outcome } from './tally.ts';

/** What locstamp tells the terminal: warnings always, the rest with `debug`. It also keeps the tally. */
export class Reporter {
  readonly #debug: boolean;
  /** One entry a file, so a long-running server doesn't grow. */
  readonly #lastWarning = new Map<string, string>();
  #tallyRoot: string | undefined;

  constructor(debug = false) {
    this.#debug = debug;
  }

  /** From now on, files go into the tally of `root`, or into none. */
  tallyUnder(root: string | undefined): void {
    this.#tallyRoot = root;
  }

  /** Hosts compile a file for the server and again for the client; the user hears of it once. */
  warn(file: string, { line, column }: Position, cause: string): void {
    const message = `[locstamp] ${file}:${line}:${column}: ${cause}`;
    const outcome = this.#enter(file);
    if (outcome) outcome.warning = `${file}:${line}:${column}: ${cause}`;
    if (this.#lastWarning.get(file) === message) return;
    this.#lastWarning.set(file, message);
    console.warn(message);
  }

  /** For a fault that costs a file all its stamps, whatever an earlier pass gave it. */
  fail(file: string, position: Position, cause: string): void {
    this.warn(file, position, cause);
    const outcome = this.#enter(file);
    if (outcome) outcome.stampedAt = 0;
  }

  /** For a fault of the whole project, which one example shows well enough. */
  warnOfProject(file: string, { line, column }: Position, cause: string): void {
    console.warn(`[locstamp] ${file}:${line}:${column}: ${cause}`);
  }

  /** After a clean pass, the same fault is news again. */
  forget(file: string): void {
    this.#lastWarning.delete(file);
    const outcome = this.#enter(file);
    if (outcome) outcome.warning = undefined;
  }

  stamped(file: string, count: number): void {
    const outcome = this.#enter(file);
    if (outcome && count > 0) outcome.stampedAt = outcome.seenAt;
    this.note(`stamped ${file}: ${count} ${count === 1 ? 'tag' : 'tags'}`);
  }

  /** A file still counts as stamped if another pass, or another hook, has stamped it. */
  skipped(file: string, reason: string): void {
    const outcome = this.#enter(file);
    if (outcome) outcome.reason = reason;
    this.note(`skipped ${file}: ${reason}`);
  }

  off(): void {
    this.note('stamps are off here: see the option "enabled"');
  }

  note(message: string): void {
    if (this.#debug) console.log(`[locstamp] ${message}`);
  }

  #enter(file: string): Outcome | undefined {
    return this.#tallyRoot === undefined ? undefined : enter(this.#tallyRoot, file);
  }
}
