import type { SourceFile } from '../source-file.ts';
import type { Entities } from '../syntax.ts';
import type { Range } from '../tag.ts';
import {
  boxed,
  computed,
  dottedName,
  entry,
  listOf,
  object,
  plainText,
  type Call,
  type Entry,
  type Expr,
  type Fn,
  type Markup,
  type Words,
} from './expr.ts';
import { knownCall } from './known-calls.ts';
import {
  Scope,
  type Class,
  type Flow,
  type KnownCall,
  type MessageBlock,
  type ScriptReader,
} from './model.ts';

export type { Class, Flow, ScriptReader };

/** What `source/` lends the languages, since bundlers must not load it with them. */
export interface FlowTools {
  script: ScriptReader;
  entities: Entities;
}

const TAKES_HTML = /(?:innerHTML|outerHTML|srcdoc)$/i;

export class FileFlow implements Flow {
  readonly source: SourceFile;
  readonly code: string;
  readonly script: ScriptReader;
  readonly entities: Entities;
  readonly scope = new Scope();
  readonly exports = new Map<string, Expr>();
  readonly exportsAllOf: string[] = [];
  readonly tags = new Map<number, Markup>();
  readonly words: Words[] = [];
  readonly keys: Words[] = [];
  readonly calls: Call[] = [];
  readonly messageBlocks: MessageBlock[] = [];
  readonly classes: Class[] = [];
  readonly hosts = new Map<string | undefined, Expr>();
  readonly templateFiles = new Map<string, (template: Flow) => void>();
  readonly html: Expr[] = [];
  mergesClasses = false;
  readonly known = new Map<string, KnownCall>();
  readonly taggedTemplates = new Map<number, (values: Expr[]) => Expr>();
  readonly #assignments: [target: Expr, value: Expr][] = [];

  constructor(source: SourceFile, code: string, { script, entities }: FlowTools) {
    this.source = source;
    this.code = code;
    this.script = script;
    this.entities = entities;
  }

  addWords(written: Omit<Words, 'kind' | 'flow'>): Words {
    const words: Words = { kind: 'words', flow: this, ...written };
    if (words.form === 'content') {
      const text = this.code.slice(words.start, words.end);
      words.start += /^[ \t\r\n]*/.exec(text)?.[0].length ?? 0;
      words.end = words.start + text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '').length;
      words.value = words.value.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
    }
    this.words.push(words);
    return words;
  }

  addKey(written: Omit<Words, 'kind' | 'flow' | 'form'> & Partial<Words>): Words {
    const words: Words = { kind: 'words', flow: this, form: 'literal', key: 'plain', ...written };
    this.keys.push(words);
    return words;
  }

  addMarkupText({ start, end }: Range, form: 'content' | 'attribute'): Words {
    const decode = form === 'content' ? this.entities.inText : this.entities.inAttribute;
    return this.addWords({ start, end, form, value: decode(this.code.slice(start, end)) });
  }

  addTag(tag: Omit<Markup, 'kind' | 'flow' | 'props'>, entries: Entry[]): Markup {
    const markup: Markup = { kind: 'markup', flow: this, ...tag, props: object(...entries) };
    // A render prop or a scoped slot is called with what the component makes of its other props.
    for (const { value } of entries)
      if (value.kind === 'function') value.given ??= computed(markup.props);
    for (const { key, value } of entries)
      if (TAKES_HTML.test(plainText(key) ?? '')) this.html.push(value);
    this.tags.set(tag.start, markup);
    return markup;
  }

  fn(...returns: Expr[]): Fn {
    return { kind: 'function', flow: this, returns };
  }

  call(callee: Expr, args: Expr[], isOwn = false): Expr {
    const known = !isOwn && knownCall(this, callee, args);
    if (known) return known;
    const call: Call = { kind: 'call', callee, args, flow: this };
    this.calls.push(call);
    const receiver = callee.kind === 'member' ? [callee.of] : [];
    for (const arg of args) {
      if (arg.kind === 'function')
        arg.given ??= computed(...receiver, ...args.filter((other) => other !== arg));
    }
    return call;
  }

  assign(target: Expr, value: Expr): void {
    if (TAKES_HTML.test(dottedName(target))) this.html.push(value);
    this.#assignments.push([target, value]);
  }

  finish(): this {
    for (const [target, value] of this.#assignments.splice(0)) addValue(target, value);
    return this;
  }
}

/** `a.b = c` makes `{ b: c }` one more value of `a`. */
function addValue(target: Expr, value: Expr): void {
  if (target.kind === 'name') return target.scope.assign(target.name, value);
  if (target.kind !== 'member') return;
  const key = plainText(target.key);
  if (key === 'value') return addValue(target.of, boxed(value));
  addValue(target.of, key === undefined ? listOf(value) : object(entry(key, value)));
}
