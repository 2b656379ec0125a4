import type { DirectiveNode, ElementNode, TemplateChildNode } from '@vue/compiler-core';
import {
  either,
  entry,
  itemOf,
  keyOf,
  listOf,
  member,
  NOTHING,
  object,
  parameter,
  plainText,
  UNKNOWN,
  type Entry,
  type Expr,
} from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import { optionIn } from '../../shared-loc/flow/options.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import { addCall, inRow, slotKey, textIn } from '../../shared-loc/flow/single-file.ts';
import { ELEMENT, TEXT } from '../read-tags.ts';
import type { Instance } from './instance.ts';
import { componentNames } from './names.ts';
import { directiveOf, PropReader, staticArgument } from './props.ts';

const INTERPOLATION = 5;
const [PLAIN_ELEMENT, SLOT, TEMPLATE] = [0, 2, 3];

/** The names of a `v-for` without their parentheses, and its list. */
const LOOP = /^(\s*\(?)([^]*?)\)?\s+(?:in|of)\s+/;
const BRANCHES = ['if', 'else-if', 'else'];

export class TemplateReader {
  readonly #flow: Flow;
  readonly #instance: Instance;
  readonly #props: PropReader;
  #roots: TemplateChildNode[] = [];

  /** @param shift What to add to the tree's offsets for the file's. */
  constructor(flow: Flow, instance: Instance, shift = 0) {
    this.#flow = flow;
    flow.mergesClasses = true;
    this.#instance = instance;
    this.#props = new PropReader(flow, shift);
  }

  read(nodes: TemplateChildNode[], scope: Scope): void {
    const tags = nodes.filter((node) => node.type === ELEMENT);
    const firsts = tags.filter((tag) => !directiveOf(tag, 'else') && !directiveOf(tag, 'else-if'));
    if (firsts.length === 1 && this.#instance.inheritsAttrs) this.#roots = tags;
    this.#instance.shows(this.#parts(nodes, scope));
  }

  #parts(nodes: TemplateChildNode[], scope: Scope): Expr[] {
    return nodes.flatMap((node) => {
      if (node.type === TEXT) return textIn(this.#flow, this.#props.rangeOf(node));
      if (node.type === INTERPOLATION) return this.#props.expression(node.content, scope);
      if (node.type !== ELEMENT) return [];
      const shown = this.#tag(node, this.#loopScope(node, scope));
      if (directiveOf(node, 'for')) return listOf(shown);
      return BRANCHES.some((name) => directiveOf(node, name)) ? either(NOTHING, shown) : shown;
    });
  }

  #loopScope(node: ElementNode, outer: Scope): Scope {
    const flow = this.#flow;
    const loop = directiveOf(node, 'for')?.exp;
    if (!loop) return outer;
    const { start, end } = this.#props.rangeOf(loop);
    const [head = '', before = '', names = ''] = LOOP.exec(flow.code.slice(start, end)) ?? [];
    const list = this.#props.expressionAt({ start: start + head.length, end }, outer);
    const item = list.kind === 'constant' ? UNKNOWN : itemOf(list);
    const scope = outer.inner();
    const range = { start: start + before.length, end: start + before.length + names.length };
    flow.script.parameters(flow, scope, range, (index) => [item, keyOf(list)][index] ?? UNKNOWN);
    return scope;
  }

  #tag(node: ElementNode, scope: Scope): Expr {
    if (node.tagType === TEMPLATE) return inRow(this.#parts(node.children, scope));
    const entries = this.#props.entries(node, scope);
    const own = (name: string) => optionIn(object(...entries), name);
    if (node.tagType === SLOT)
      return this.#instance.outlet(own('name'), entries, this.#parts(node.children, scope));

    const isElement = node.tagType === PLAIN_ELEMENT;
    const isDynamic = /^[cC]omponent$/.test(node.tag);
    const type = isElement ? undefined : isDynamic ? own('is') : this.#componentOf(node.tag, scope);
    const content = isElement ? this.#content(node, scope) : this.#slots(node, scope);
    if (this.#roots.includes(node)) entries.push({ value: this.#instance.rest });
    // No spread brings content, though a prop can have that name.
    const isContent = ({ key }: Entry) => plainText(key) === slotKey();
    const given = [...entries, ...content].filter(isContent).map(({ value }) => value);
    const props = [
      ...[...entries, ...content].filter((each) => !isContent(each)),
      entry(slotKey(), given.length === 1 ? (given[0] as Expr) : either(...given)),
    ];
    const tag = { start: this.#props.rangeOf(node).start, name: node.tag, type };
    return isElement
      ? this.#flow.addTag({ ...tag, isElement }, props)
      : addCall(this.#flow, tag, props);
  }

  #componentOf(tag: string, scope: Scope): Expr {
    const script = this.#flow.scope;
    const [first = '', ...rest] = tag.split('.');
    const names = componentNames(first);
    const name = names.find((each) => script.valuesOf(each));
    const base = name ? script.read(name) : scope.read(names[2]);
    return rest.reduce((of, key) => member(of, key), base);
  }

  #content({ children }: ElementNode, scope: Scope): Entry[] {
    const parts = this.#parts(children, scope);
    return parts.length > 0 ? [entry(slotKey(), inRow(parts))] : [];
  }

  #slots(node: ElementNode, scope: Scope): Entry[] {
    const named = node.children
      .filter((each): each is ElementNode => each.type === ELEMENT && !!directiveOf(each, 'slot'))
      .filter(({ tagType }) => tagType === TEMPLATE);
    const loose = node.children.filter((each) => !named.includes(each as ElementNode));
    const slots = [
      this.#slot(directiveOf(node, 'slot'), loose, scope),
      ...named.map((each) =>
        this.#slot(directiveOf(each, 'slot'), each.children, this.#loopScope(each, scope)),
      ),
    ].flat();
    // Branches can fill one slot, and then none of them hides another.
    return slots.map((slot, index) =>
      slots.slice(0, index).some(({ key }) => plainText(key) === plainText(slot.key))
        ? { value: object(slot) }
        : slot,
    );
  }

  #slot(directive: DirectiveNode | undefined, nodes: TemplateChildNode[], outer: Scope): Entry[] {
    const flow = this.#flow;
    const [fn, scope] = [flow.fn(), outer.inner()];
    if (directive?.exp) {
      const range = this.#props.rangeOf(directive.exp);
      flow.script.parameters(flow, scope, range, (index) => parameter(fn, index));
    }
    const parts = this.#parts(nodes, scope);
    fn.returns.push(inRow(parts));
    const name = directive?.arg ? (staticArgument(directive) ?? '') : undefined;
    return parts.length > 0 ? [entry(slotKey(name), fn)] : [];
  }
}
