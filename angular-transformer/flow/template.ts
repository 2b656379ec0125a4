import type * as Angular from '@angular/compiler';
import { itemOf, member, UNKNOWN, type Expr } from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import { Scope } from '../../shared-loc/flow/model.ts';
import { loadCompiler } from '../../shared-loc/load.ts';
import { ESCAPE, unescapeLiteral } from '../../shared-loc/markup/literal.ts';
import type { Range } from '../../shared-loc/tag.ts';

/** What a template reads of its component. */
export interface Owner {
  self: Expr;
  props: Expr;
  /** The list of what a standalone component uses. */
  imports: Expr;
}

export const NO_OWNER: Owner = { self: UNKNOWN, props: UNKNOWN, imports: UNKNOWN };

/** An expression as Angular's parser gets it, with the file's offset of each character and of its end. */
export interface Decoded {
  text: string;
  offsets: number[];
}

const ENTITY = /&#?\w+;/g;
const ESCAPE_OR_ENTITY = new RegExp(`${ESCAPE.source}|${ENTITY.source}`, 'gi');

/** What the readers of one template share. */
export class Template {
  readonly flow: Flow;
  readonly owner: Owner;
  readonly ng: typeof Angular;
  /** The quote of the string literal that an inline template stands in. */
  readonly inLiteral: string | undefined;
  /** The component's members. What the template assigns stays here, since the class's flow outlives it. */
  readonly members = new Scope();
  readonly #takers = new Map<string, Expr[]>();

  constructor(flow: Flow, owner: Owner, literal?: Range) {
    this.flow = flow;
    this.owner = owner;
    this.ng = loadCompiler<typeof Angular>('@angular/compiler', flow.source.path);
    this.inLiteral = literal && flow.code[literal.end];
  }

  /** A variable of the template's, or else a member of the component. */
  read(name: string, scope: Scope): Expr {
    if (!this.members.valuesOf(name)) this.members.bind(name, member(this.owner.self, name));
    return scope.read(name);
  }

  /** `|name`. It is the user's own if the component imports a class with that member. */
  pipe(name: string): Expr {
    const key = `|${name}`;
    if (!this.members.valuesOf(key))
      for (const value of [member(itemOf(this.owner.imports), key), UNKNOWN])
        this.members.bind(key, value);
    return this.members.read(key);
  }

  /** The props of the tags that are handed this name. The list grows as the template is read. */
  takersOf(name: string): Expr[] {
    if (!this.#takers.has(name)) this.#takers.set(name, []);
    return this.#takers.get(name) as Expr[];
  }

  decode({ start, end }: Range): Decoded {
    const written = this.flow.code.slice(start, end);
    const offsets: number[] = [];
    let done = 0;
    const copyUpTo = (index: number) => {
      while (done < index) offsets.push(start + done++);
    };
    const text = written.replace(this.inLiteral ? ESCAPE_OR_ENTITY : ENTITY, (found, ...rest) => {
      copyUpTo(rest.at(-2) as number);
      const value = found[0] === '&' ? this.flow.entities.strictly(found) : unescapeLiteral(found);
      offsets.push(...Array.from({ length: value.length }, () => start + done));
      done += found.length;
      return value;
    });
    copyUpTo(written.length + 1);
    return { text, offsets };
  }
}
