import type { Position } from './positions.ts';

/** What locstamp tells the terminal: warnings always, the rest with `debug`. */
export class Reporter {
  readonly #debug: boolean;
  /** One entry a file, so a long-running server doesn't grow. */
  readonly #lastWarning = new Map<string, string>();

  constructor(debug = false) {
    this.#debug = debug;
  }

  /** Hosts compile a file for the server and again for the client; the user hears of it once. */
  warn(file: string, { line, column }: Position, cause: string): void {
    const message = `[locstamp] ${file}:${line}:${column}: ${cause}`;
    if (this.#lastWarning.get(file) === message) return;
    this.#lastWarning.set(file, message);
    console.warn(message);
  }

  /** For a fault of the whole project, which one example shows well enough. */
  warnOfProject(file: string, { line, column }: Position, cause: string): void {
    console.warn(`[locstamp] ${file}:${line}:${column}: ${cause}`);
  }

  /** After a clean pass, the same fault is news again. */
  forget(file: string): void {
    this.#lastWarning.delete(file);
  }

  stamped(file: string, count: number): void {
    this.note(`stamped ${file}: ${count} ${count === 1 ? 'tag' : 'tags'}`);
  }

  skipped(file: string, reason: string): void {
    this.note(`skipped ${file}: ${reason}`);
  }

  off(): void {
    this.note('stamps are off here: see the option "enabled"');
  }

  note(message: string): void {
    if (this.#debug) console.log(`[locstamp] ${message}`);
  }
}
