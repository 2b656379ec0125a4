// What a component's scripts give its template.

import {
  boxed,
  either,
  entry,
  itemOf,
  member,
  NOTHING,
  object,
  plainText,
  withDefault,
  type Entry,
  type Expr,
} from '../../shared-loc/flow/expr.ts';
import { optionIn, resultsOf } from '../../shared-loc/flow/options.ts';
import { Scope } from '../../shared-loc/flow/model.ts';
import { SingleFile, slotKey } from '../../shared-loc/flow/single-file.ts';
import type { Range } from '../../shared-loc/tag.ts';
import { camelize } from './names.ts';

export interface ScriptBlock extends Range {
  lang: string;
  isSetup: boolean;
}

export class Instance extends SingleFile {
  /** Whether what is no prop lands on the template's root. */
  inheritsAttrs = true;
  /** The props with their defaults. */
  readonly #props = object({ value: this.props });
  readonly #slots = object(entry('default', member(this.props, slotKey())));
  readonly #members = object(
    { value: this.#props },
    entry('$props', this.#props),
    entry('$attrs', this.rest),
    entry('$slots', this.#slots),
  );

  /** Gives the scope of the template. */
  readScripts(blocks: ScriptBlock[]): Scope {
    const { flow } = this;
    this.#defineMacros();
    flow.scope.bind('this', this.#members);
    for (const block of blocks) flow.script.statements(flow, flow.scope, block, block.lang);
    this.#addOptions(flow.exports.get('default'));
    flow.exports.set('default', this.self);

    const code = blocks.map(({ start, end }) => flow.code.slice(start, end)).join('\n');
    this.inheritsAttrs = !/\binheritAttrs\s*:\s*false\b/.test(code);
    const mentioned = new Set([...(code.match(/(?<![\w$])\w+/g) ?? []), '$props', '$attrs']);
    // What a script reads without declaring it is no member, but an auto-import.
    for (const name of flow.scope.used) if (!flow.scope.valuesOf(name)) mentioned.delete(name);
    const scope = new Scope(blocks.some(({ isSetup }) => isSetup) ? flow.scope : undefined);
    // Props can be declared by a type from elsewhere, and other names by a plugin or a mixin.
    scope.fallback = (name) => {
      const own = member(flow.scope.read('this'), name);
      return mentioned.has(name) ? own : either(own, flow.scope.read(name));
    };
    return scope;
  }

  #defineMacros(): void {
    const { known } = this.flow;
    known.set('defineProps', ([declared]) => this.#declareProps(declared));
    known.set('withDefaults', ([, defaults]) => {
      for (const { key, value } of entriesOf(defaults)) this.#declareProp(key, value);
      return this.#props;
    });
    known.set('defineModel', (args) => {
      const name = camelize(plainText(args[0]) ?? 'modelValue');
      this.#declareProp(
        args[0]?.kind === 'words' ? args[0] : name,
        optionIn(args.at(-1), 'default'),
      );
      return boxed(member(this.#props, name));
    });
    known.set('useAttrs', () => this.rest);
    known.set('useSlots', () => this.#slots);
    for (const name of ['defineComponent', 'defineNuxtComponent'])
      known.set(name, ([options = NOTHING]) => options);
  }

  #declareProps(declared: Expr | undefined): Expr {
    if (declared?.kind === 'array') for (const name of declared.items) this.#declareProp(name);
    for (const { key, value } of entriesOf(declared))
      this.#declareProp(key, optionIn(value, 'default'));
    return this.#props;
  }

  #declareProp(key: Expr | string | undefined, fallback?: Expr): void {
    const written = typeof key === 'string' ? key : plainText(key);
    if (!written) return;
    const name = camelize(written);
    this.declare(name);
    if (!fallback) return;
    // The default of a list or an object is a function that makes it.
    const made = fallback.kind === 'function' ? either(fallback, ...fallback.returns) : fallback;
    this.#props.entries.push(entry(name, withDefault(member(this.props, name), made)));
  }

  #addOptions(exported: Expr | undefined): void {
    const { flow } = this;
    const options = exported?.kind === 'name' ? flow.scope.valuesOf(exported.name)?.[0] : exported;
    if (!options) return;
    this.#declareProps(optionIn(options, 'props'));
    const self = flow.scope.read('this');
    const setup = optionIn(options, 'setup') ?? options;
    if (setup.kind === 'function') setup.given = this.#props;
    const context = object(entry('attrs', this.rest), entry('slots', this.#slots));
    const mixin = either(itemOf(member(options, 'mixins')), member(options, 'extends'));
    const parts = [
      flow.call(member(mixin, 'data'), [self]),
      member(mixin, 'methods'),
      flow.call(optionIn(options, 'data') ?? NOTHING, [self]),
      resultsOf(optionIn(options, 'computed'), self, flow),
      member(options, 'methods'),
      flow.call(setup, [this.#props, context]),
    ];
    this.#members.entries.push(...parts.map((value) => ({ value })));
  }
}

function entriesOf(value: Expr | undefined): Entry[] {
  return value?.kind === 'object' ? value.entries : [];
}
