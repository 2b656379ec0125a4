import type { Expr } from './expr.ts';

/** Names, each with every value that the file gives it anywhere. */
export class Scope {
  readonly #parent: Scope | undefined;
  readonly #values = new Map<string, Expr[]>();
  /** Answers for the names that no scope declares, as a template's component does. */
  fallback: ((name: string) => Expr | undefined) | undefined;

  constructor(parent?: Scope) {
    this.#parent = parent;
  }

  /** Those that are declared here. */
  get names(): string[] {
    return [...this.#values.keys()];
  }

  inner(): Scope {
    return new Scope(this);
  }

  /** Declares a name here, or gives it one more value. */
  bind(name: string, value: Expr): void {
    if (!this.#values.get(name)?.push(value)) this.#values.set(name, [value]);
  }

  /** Gives a name one more value, wherever it is declared. */
  assign(name: string, value: Expr): void {
    this.#declared(name)?.push(value);
  }

  valuesOf(name: string): Expr[] | undefined {
    return this.#declared(name) ?? this.#fallbackFor(name);
  }

  /** The expression that reads a name here. */
  read(name: string): Expr {
    return { kind: 'name', name, scope: this };
  }

  #declared(name: string): Expr[] | undefined {
    return this.#values.get(name) ?? (this.#parent && this.#parent.#declared(name));
  }

  #fallbackFor(name: string): Expr[] | undefined {
    const value = this.fallback?.(name);
    return value ? [value] : this.#parent && this.#parent.#fallbackFor(name);
  }
}
