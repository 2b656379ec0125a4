// What a file's scripts and templates compute, as far as it bears on where words come from. Every
// language reads its own syntax into these few forms, and `source/text/` follows them.
// The forms, their scopes and their file all name each other, and so stand together.

import { addTo } from '../groups.ts';
import type { SourceFile } from '../source-file.ts';
import type { Entities } from '../syntax.ts';
import type { Range } from '../tag.ts';

export type Expr =
  | Words
  | Call
  | Fn
  | Markup
  | ObjectExpr
  | Props
  /** A value that is written nowhere as words, such as a number or a property's name. */
  | { kind: 'constant'; value: string | number | undefined }
  | { kind: 'name'; name: string; scope: Scope }
  /** Without a key, any item of a list or any value of an object. `isRow`: the page tells which. */
  | { kind: 'member'; of: Expr; key?: Expr; isRow?: boolean }
  /** Any key of an object, or any index of a list. */
  | { kind: 'key'; of: Expr }
  | { kind: 'array'; items: Expr[]; isOrdered: boolean }
  | { kind: 'either'; options: Expr[] }
  /** A ref or a signal: read as it is, through `.value`, or by a call. `ofEach`: its properties are. */
  | { kind: 'box'; of: Expr; ofEach?: boolean }
  | { kind: 'default'; value: Expr; fallback: Expr }
  /** Texts in a row: a template literal, a sum, or a tag's content. */
  | { kind: 'join'; parts: Expr[] }
  /** `isRest`: any argument from `index` on. */
  | { kind: 'parameter'; of: Fn; index: number; isRest?: boolean }
  /** `name` is `default`, an export's, or `*` for the whole module. */
  | { kind: 'import'; from: string; name: string; flow: Flow }
  /** Made from these in a way that we don't follow. */
  | { kind: 'computed'; from: Expr[] };

/** A string or a text as it is written. The range has no quotes, and no space that isn't shown. */
export interface Words extends Range {
  kind: 'words';
  flow: Flow;
  /** As a page shows it. */
  value: string;
  /** A tag's text, an attribute's plain value, a JavaScript string, or a data file's. */
  form: 'content' | 'attribute' | 'literal' | 'data';
  /** Whether the page can show its quotes curled, and its dots and hyphens joined. */
  mayBeTypeset?: boolean;
  /** A literal's own quote. */
  quote?: string;
  /** For a literal in a template's expression, which the markup's parser reads first. */
  inMarkup?: boolean;
  /** For markup that itself stands in a JavaScript literal, as an inline template does: its quote. */
  inLiteral?: string;
  /** For an object's key. Without a quote it is a name, and a shorthand's is its value too. */
  key?: 'plain' | 'shorthand';
  /** For `data`: the source that takes a range's place, so that the value becomes `text`. */
  write?(text: string): Range & { text: string };
}

export interface Call {
  kind: 'call';
  callee: Expr;
  args: Expr[];
  flow: Flow;
}

/** A function, a snippet, or a slot's content. */
export interface Fn {
  kind: 'function';
  flow: Flow;
  name?: string;
  returns: Expr[];
  /** What its arguments are made from, when it is handed to code that we don't follow. */
  given?: Expr;
}

/** Without a key it is a spread. A later entry hides an earlier one with its key. */
export interface Entry {
  key?: Expr;
  /** The key as it is written, which a page can show, and is a class in `{ active: isOn }`. */
  writtenKey?: Words;
  value: Expr;
}

/** An object, a class with its fields and methods, or the props that a tag sets. */
export interface ObjectExpr {
  kind: 'object';
  entries: Entry[];
}

/** A tag. Its content is the prop `children`, and a named slot's is `#name`. */
export interface Markup {
  kind: 'markup';
  flow: Flow;
  /** The offset of its `<`. */
  start: number;
  name: string;
  /** Whether its content is shown in an element of its own, with a stamp. */
  isElement: boolean;
  /** An element that is made from a string of HTML, and so has no stamp after all. */
  isRaw?: boolean;
  /** The component that it calls, where the file names that. */
  type?: Expr;
  props: ObjectExpr;
}

/** What the running component was given. The page's chain tells by which tag. */
export interface Props {
  kind: 'props';
  flow: Flow;
  /** Of the component, unless that is the whole file. */
  name?: string;
  /** The name of the tags that call it, where that is another. */
  selector?: string;
  /** For a component that is the whole file: it as a function, from props to markup. */
  render?: Fn;
}

/** A class, for a language whose decorators give it a meaning. */
export interface Class {
  name: string | undefined;
  start: number;
  /** Its instances. */
  self: Expr;
  /** Its own members, after a spread of the class that it extends. */
  members: ObjectExpr;
  decorators: Expr[];
  /** Each `entry` is the instances' own, and can be given another value. A setter's is not. */
  fields: { entry: Entry; decorators: Expr[]; setter?: Fn }[];
}

/** Markup of another syntax than JSX, which stands in a script as one value. */
export interface Inlay extends Range {
  read(scope: Scope): Expr;
}

export interface Script extends Range {
  /** In source order. */
  inlays?: Inlay[];
}

/** Reads JavaScript, TypeScript and JSX into a flow. What doesn't parse gives `UNKNOWN`. */
export interface ScriptReader {
  /** A module or a script block. `lang` is an extension such as `ts`; by default, the file's. */
  statements(flow: Flow, scope: Scope, range?: Script, lang?: string): void;
  /** One expression of a template. By default it is TypeScript, with no JSX. */
  expression(flow: Flow, scope: Scope, range: Script, lang?: string): Expr;
  /** A template's list of parameters, such as `{ a, b }, i`, which it binds to `values`. */
  parameters(flow: Flow, scope: Scope, range: Range, values: (index: number) => Expr): void;
}

/** What a function's call stands for, given its arguments. */
export type KnownCall = (args: Expr[], flow: Flow) => Expr | undefined;

/** Messages that a component keeps in its own file, or names there. */
export interface MessageBlock extends Range {
  /** A data file's extension, such as `json`. */
  format: string;
  /** Without one, the block's keys are languages. */
  language?: string;
  /** The file that holds them instead. */
  from?: string;
}

/** One file's values. A language's reader fills it. */
export interface Flow {
  readonly source: SourceFile;
  readonly code: string;
  readonly script: ScriptReader;
  readonly entities: Entities;
  readonly scope: Scope;
  readonly exports: Map<string, Expr>;
  /** The modules of `export * from`. */
  readonly exportsAllOf: string[];
  /** By the offset of their `<`. */
  readonly tags: Map<number, Markup>;
  readonly words: Words[];
  readonly keys: Words[];
  readonly calls: Call[];
  readonly messageBlocks: MessageBlock[];
  readonly classes: Class[];
  /** What a component shows directly in the tag that calls it, if that is an element. By its name. */
  readonly hosts: Map<string | undefined, Expr>;
  /** The files in which its components keep their markup, by path, each with what fills its flow. */
  readonly templateFiles: Map<string, (template: Flow) => void>;
  /** What the file hands to the browser as HTML. */
  readonly html: Expr[];
  /** Whether a class that a spread brings is added to the tag's own, and doesn't replace it. */
  mergesClasses: boolean;
  /** A language's own functions, such as `defineProps`, by their dotted names. */
  readonly known: Map<string, KnownCall>;
  /** The same for functions that are told by where they are imported from. */
  knownCallee?(callee: Expr): KnownCall | undefined;
  /** The templates that are markup, by the offset after their backtick. Each gets its expressions. */
  readonly taggedTemplates: Map<number, (values: Expr[]) => Expr>;

  /** @param written Without quotes. Outside a literal, the space around it is left out. */
  addWords(written: Omit<Words, 'kind' | 'flow'>): Words;
  /** An object's key. The range has no quotes. */
  addKey(written: Omit<Words, 'kind' | 'flow' | 'form'> & Partial<Words>): Words;
  /** A tag's text or an attribute's value, with entities as in HTML. */
  addMarkupText(range: Range, form: 'content' | 'attribute'): Words;
  addTag(tag: Omit<Markup, 'kind' | 'flow' | 'props'>, entries: Entry[]): Markup;
  fn(...returns: Expr[]): Fn;
  /**
   * A call, or what it stands for if the function is a known one.
   * @param isOwn The callee is the user's, whatever its name.
   */
  call(callee: Expr, args: Expr[], isOwn?: boolean): Expr;
  /** `target = value`. It takes effect in `finish`, when every name has been declared. */
  assign(target: Expr, value: Expr): void;
  finish(): this;
}

/** Names, each with every value that the file gives it anywhere. */
export class Scope {
  readonly #parent: Scope | undefined;
  readonly #values = new Map<string, Expr[]>();
  /** The names that code has read, here or in any scope of the same top. */
  readonly used: Set<string>;
  /** Answers for the names that no scope declares, as a template's component does. */
  fallback: ((name: string) => Expr | undefined) | undefined;

  constructor(parent?: Scope) {
    this.#parent = parent;
    this.used = parent?.used ?? new Set();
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
    addTo(this.#values, name, value);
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
    this.used.add(name);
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
