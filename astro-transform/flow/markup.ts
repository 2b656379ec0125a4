import {
  either,
  entry,
  readDotted,
  NOTHING,
  object,
  UNKNOWN,
  type Entry,
  type Expr,
} from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import type { Scope, Script } from '../../shared-loc/flow/model.ts';
import { optionIn } from '../../shared-loc/flow/options.ts';
import { inRow, slotKey, textIn, type SingleFile } from '../../shared-loc/flow/single-file.ts';
import {
  attributeOf,
  isElementName,
  type Attribute,
  type Code,
  type Element,
  type Node,
} from '../tree.ts';

const HOLDS_CODE = /^(?:script|style)$/;
const ONLY_COMMENTS = /^(?:\s|\/\*(?:(?!\*\/)[^])*\*\/|\/\/.*(?!.))*$/;

export class MarkupReader {
  readonly #flow: Flow;
  readonly #component: SingleFile;

  constructor(component: SingleFile) {
    this.#flow = component.flow;
    this.#component = component;
  }

  parts(nodes: Node[], scope: Scope): Expr[] {
    return nodes.flatMap((node) => {
      if (node.type === 'text') return textIn(this.#flow, node);
      if (node.type === 'element') return this.#tag(node, scope);
      return node.type === 'code' && !this.#isEmpty(node) ? this.#value(node, scope) : [];
    });
  }

  /** In an expression, tags can stand side by side, and are then one value. */
  scriptOf({ start, end, markup }: Code): Script {
    const runs: { start: number; end: number; nodes: Node[] }[] = [];
    for (const node of markup) {
      const last = runs.at(-1);
      if (last && ONLY_COMMENTS.test(this.#flow.code.slice(last.end, node.start))) {
        last.nodes.push(node);
        last.end = node.end;
      } else runs.push({ start: node.start, end: node.end, nodes: [node] });
    }
    const inlays = runs.map(({ nodes, ...range }) => ({
      ...range,
      read: (scope: Scope) => inRow(this.parts(nodes, scope)),
    }));
    return { start, end, inlays };
  }

  /** Without any text at all, it stands for something that could not be placed. */
  #isEmpty({ start, end }: Code): boolean {
    return start < end && ONLY_COMMENTS.test(this.#flow.code.slice(start, end));
  }

  #value(code: Code, scope: Scope): Expr {
    return this.#flow.script.expression(this.#flow, scope, this.scriptOf(code));
  }

  #tag(node: Element, scope: Scope): Expr | [] {
    const { name, start } = node;
    if (HOLDS_CODE.test(name)) return [];
    const entries = node.attributes.map((each) => this.#attribute(each, scope));
    const isFragment = name === '' || name === 'Fragment';
    if (!isFragment && !isElementName(name)) return this.#call(node, entries, scope);
    const parts = this.#setBy(entries) ?? this.parts(node.children, scope);
    if (isFragment) return inRow(parts);
    if (name === 'slot' && !attributeOf(node, 'is:inline'))
      return this.#component.outlet(optionIn(object(...entries), 'name'), [], parts);
    // No spread fills an element.
    const content = entry(slotKey(), parts.length > 0 ? inRow(parts) : either());
    return this.#flow.addTag({ start, name, isElement: true }, [...entries, content]);
  }

  /** The content that a directive gives a tag, in place of its children. */
  #setBy(entries: Entry[]): Expr[] | undefined {
    const [html, text] = ['set:html', 'set:text'].map((key) => optionIn(object(...entries), key));
    if (html) this.#flow.html.push(html);
    const value = html ?? text;
    return value && [value];
  }

  #attribute({ name, value }: Attribute, scope: Scope): Entry {
    const read = (): Expr => {
      if (!value) return NOTHING;
      if (value.type === 'text') return this.#flow.addMarkupText(value, 'attribute');
      return this.#value(value, scope);
    };
    return name === undefined ? { value: read() } : entry(name, read());
  }

  #call(node: Element, entries: Entry[], scope: Scope): Expr {
    const { name, start } = node;
    const [first = ''] = name.split('.');
    const type = readDotted(name, scope);
    // A name that is not imported can hold a tag's, and then makes an element that has no stamp.
    const isRaw =
      first !== 'Astro' && !scope.valuesOf(first)?.some(({ kind }) => kind === 'import');
    const set = this.#setBy(entries);
    const slots = set ? [entry(slotKey(), this.#flow.fn(...set))] : this.#slots(node, scope);
    return this.#flow.addTag({ start, name, type, isElement: false, isRaw }, [
      ...entries,
      ...slots,
    ]);
  }

  #slots({ children }: Element, scope: Scope): Entry[] {
    const slots = new Map<string | undefined, Expr[]>();
    for (const child of children) {
      const parts = this.parts([child], scope);
      for (const key of parts.length > 0 ? this.#slotKeys(child) : [])
        slots.set(key, [...(slots.get(key) ?? []), ...parts]);
    }
    return [...slots].map(([key, parts]) => {
      const content = this.#flow.fn(inRow(parts));
      return key === undefined ? { key: UNKNOWN, value: content } : entry(key, content);
    });
  }

  /** The slots that a child can fill. A name that is computed gives `undefined`. */
  #slotKeys(child: Node): Set<string | undefined> {
    const tags = (child.type === 'code' ? child.markup : [child]).filter(
      (each) => each.type === 'element',
    );
    const keys = tags.map((tag) => {
      const value = attributeOf(tag, 'slot')?.value;
      if (value?.type === 'code') return undefined;
      return slotKey(value && this.#flow.code.slice(value.start, value.end));
    });
    return new Set(keys.length > 0 ? keys : [slotKey()]);
  }
}
