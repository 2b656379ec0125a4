import {
  either,
  entry,
  itemOf,
  listOf,
  member,
  readDotted,
  NOTHING,
  object,
  parameter,
  plainText,
  UNKNOWN,
  type Entry,
  type Expr,
  type Fn,
} from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import { optionIn } from '../../shared-loc/flow/options.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import {
  addCall,
  inRow,
  slotKey,
  textIn,
  type SingleFile,
} from '../../shared-loc/flow/single-file.ts';
import type { SvelteNode } from '../parse.ts';
import { kindOf } from '../scan-tags.ts';
import { contentOf, declaredBy, nodeAt, piecesOf, slotOf } from './nodes.ts';

/** Of Svelte's own tags, these call a component. The others only hold their content. */
const CALLS = /^(?!svelte:)|^svelte:(?:component|self)$/;

export class MarkupReader {
  readonly #flow: Flow;
  readonly #component: SingleFile;

  constructor(component: SingleFile) {
    this.#flow = component.flow;
    this.#component = component;
  }

  parts(nodes: SvelteNode[], scope: Scope): Expr[] {
    return nodes.flatMap((node) => this.#part(node, scope));
  }

  #part(node: SvelteNode, scope: Scope): Expr | Expr[] {
    const branch = (...keys: string[]) => this.#block(nodeAt(node, ...keys), scope.inner());
    switch (node.type) {
      case 'Text':
        return textIn(this.#flow, node);
      case 'ExpressionTag':
      case 'MustacheTag':
        return this.#value(node, scope);
      case 'HtmlTag':
      case 'RawMustacheTag': {
        const html = this.#value(node, scope);
        this.#flow.html.push(html);
        return html;
      }
      case 'RenderTag':
        return this.#render(node, scope);
      case 'ConstTag':
      case 'DeclarationTag':
        for (const [pattern, value] of declaredBy(node))
          this.#bind(pattern, this.#expression(value, scope), scope);
        return [];
      case 'SnippetBlock':
        this.#snippet(node, scope);
        return [];
      case 'IfBlock':
        return either(this.#block(node, scope.inner()), branch('alternate', 'else'));
      case 'KeyBlock':
        return this.#block(node, scope.inner());
      case 'EachBlock': {
        const item = this.#having(node, 'context', itemOf(this.#value(node, scope)), scope);
        if (typeof node.index === 'string') item.bind(node.index, UNKNOWN);
        return either(listOf(this.#block(node, item)), branch('fallback', 'else'));
      }
      case 'AwaitBlock':
        return either(
          branch('pending'),
          this.#block(
            nodeAt(node, 'then'),
            this.#having(node, 'value', this.#value(node, scope), scope),
          ),
          this.#block(nodeAt(node, 'catch'), this.#having(node, 'error', UNKNOWN, scope)),
        );
    }
    return node.name && node.attributes ? this.#tag(node, node.name, scope) : [];
  }

  #block(node: SvelteNode | undefined, scope: Scope): Expr {
    return inRow(this.parts(contentOf(node), scope));
  }

  #expression(node: SvelteNode | undefined, scope: Scope): Expr {
    return node ? this.#flow.script.expression(this.#flow, scope, node) : NOTHING;
  }

  #value(node: SvelteNode, scope: Scope): Expr {
    return this.#expression(nodeAt(node, 'expression'), scope);
  }

  #bind(pattern: SvelteNode | undefined, value: Expr, scope: Scope): void {
    if (pattern) this.#flow.script.parameters(this.#flow, scope, pattern, () => value);
  }

  /** The scope of a block that declares names. */
  #having(block: SvelteNode, key: string, value: Expr, outer: Scope): Scope {
    const scope = outer.inner();
    this.#bind(nodeAt(block, key), value, scope);
    return scope;
  }

  #snippet(node: SvelteNode, outer: Scope): Entry {
    const [fn, scope] = [this.#flow.fn(), outer.inner()];
    fn.name = nodeAt(node, 'expression')?.name ?? '';
    outer.bind(fn.name, fn);
    for (const [index, each] of (node.parameters as SvelteNode[]).entries())
      this.#bind(each, parameter(fn, index), scope);
    fn.returns.push(this.#block(node, scope));
    return entry(fn.name, fn);
  }

  #render(node: SvelteNode, scope: Scope): Expr {
    const shown = this.#value(node, scope);
    if (shown.kind !== 'call') return shown;
    const { callee, args } = shown;
    const name =
      callee.kind === 'name' ? callee.name : callee.kind === 'member' && plainText(callee.key);
    if (name) this.#component.passes(name, either(...args));
    return shown;
  }

  #tag(node: SvelteNode, name: string, scope: Scope): Expr {
    const { start, attributes = [] } = node;
    const entries = attributes.flatMap((each) => this.#attribute(each, scope));
    const isElement = kindOf(name) === 'element';
    if (!isElement && CALLS.test(name)) {
      const type = this.#componentOf(node, name, scope);
      return addCall(this.#flow, { start, name, type }, [...entries, ...this.#slots(node, scope)]);
    }
    const parts = this.parts(contentOf(node), scope.inner());
    if (name === 'slot')
      return this.#component.outlet(optionIn(object(...entries), 'name'), entries, parts);
    if (!isElement) return inRow(parts);
    // No spread fills an element.
    const content = entry(slotKey(), parts.length > 0 ? inRow(parts) : either());
    return this.#flow.addTag({ start, name, isElement }, [...entries, content]);
  }

  #componentOf(node: SvelteNode, name: string, scope: Scope): Expr {
    if (name === 'svelte:self') return this.#component.self;
    if (name === 'svelte:component') return this.#value(node, scope);
    return readDotted(name, scope);
  }

  #attribute(node: SvelteNode, scope: Scope): Entry | [] {
    const { type, name = '' } = node;
    if (type.startsWith('Spread')) return { value: this.#value(node, scope) };
    if (type.startsWith('Bind')) return entry(name, this.#value(node, scope));
    // A handler is read for what it assigns.
    if (type === 'EventHandler' || type === 'OnDirective') this.#value(node, scope);
    if (type !== 'Attribute') return [];
    const parts = piecesOf(node).map((piece) =>
      piece.type === 'Text'
        ? this.#flow.addMarkupText(piece, 'attribute')
        : this.#value(piece, scope),
    );
    return entry(name, inRow(parts));
  }

  /** A component's content: snippets, children that name a slot, and the rest. */
  #slots(node: SvelteNode, outer: Scope): Entry[] {
    const scope = outer.inner();
    const named: Entry[] = [];
    const rest: SvelteNode[] = [];
    for (const child of contentOf(node)) {
      const slot = slotOf(child);
      if (child.type === 'SnippetBlock') named.push(this.#snippet(child, scope));
      else if (slot) named.push(entry(slotKey(slot), this.#slot([child], [child], scope)));
      else rest.push(child);
    }
    const fragments = rest.filter(({ name }) => name === 'svelte:fragment');
    const content = this.#slot([node, ...fragments], rest, scope);
    return content.returns.length > 0 ? [...named, entry(slotKey(), content)] : named;
  }

  /** @param takers The tags whose `let:` names what the slot is called with. */
  #slot(takers: SvelteNode[], nodes: SvelteNode[], outer: Scope): Fn {
    const [fn, scope] = [this.#flow.fn(), outer.inner()];
    for (const each of takers.flatMap(({ attributes = [] }) => attributes)) {
      if (!each.type.startsWith('Let') || !each.name) continue;
      const [pattern, value] = [nodeAt(each, 'expression'), member(parameter(fn, 0), each.name)];
      if (pattern) this.#bind(pattern, value, scope);
      else scope.bind(each.name, value);
    }
    const parts = this.parts(nodes, scope);
    if (parts.length > 0) fn.returns.push(inRow(parts));
    return fn;
  }
}
