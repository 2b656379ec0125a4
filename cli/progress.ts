/** One line on standard error, for runs long enough to need it. In a log it is a new line, and rarer. */
export class Progress {
  readonly #inPlace = process.stderr.isTTY;
  #due = Date.now() + 1000;
  #isShown = false;

  show(text: string): void {
    if (Date.now() < this.#due) return;
    this.#due = Date.now() + (this.#inPlace ? 100 : 5000);
    this.#isShown = this.#inPlace;
    process.stderr.write(this.#inPlace ? `\r${text}` : `${text}\n`);
  }

  print(message: string): void {
    this.clearIf(true);
    console.error(message);
  }

  clearIf(needed: boolean): void {
    if (!needed || !this.#isShown) return;
    this.#isShown = false;
    process.stderr.write('\r\x1b[K');
  }
}
