// Reads a template's elements and blocks into a flow.

import type * as Angular from '@angular/compiler';
import {
  either,
  entry,
  listOf,
  member,
  NOTHING,
  parameter,
  plainText,
  UNKNOWN,
  withDefault,
  type Entry,
  type Expr,
} from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import type { Range } from '../../shared-loc/tag.ts';
import { parseMarkup, rangeOf } from '../read-template.ts';
import { Expressions } from './expressions.ts';
import { Template, type Owner } from './template.ts';
import { inRow, readPieces, readProps, valueRange } from './texts.ts';
import {
  contextOf,
  IN_PLACE,
  libraryContext,
  outletsOf,
  rowOf,
  toObject,
  variableOf,
} from './views.ts';

/** Where a node stands. */
interface Place {
  template: Template;
  scope: Scope;
  /** The props of the nearest element around it, and the named content that it gathers. */
  around: Expr;
  slots: Map<string, Expr[]>;
}

/** Gives what the template shows directly in its component's host. */
export function readTemplateFlow(flow: Flow, owner: Owner, literal?: Range): Expr {
  const template = new Template(flow, owner, literal);
  const nodes = parseMarkup(flow.code, flow.source.path, literal) as Angular.Node[];
  const scope = template.members.inner();
  return readNodes(nodes, { template, scope, around: NOTHING, slots: new Map() });
}

function readNodes(nodes: Angular.Node[], place: Place): Expr {
  return inRow(nodes.flatMap((node) => readNode(node, place)));
}

function readNode(node: Angular.Node, place: Place): Expr | Expr[] {
  const { template, scope } = place;
  const { ng } = template;
  if (node instanceof ng.Text) return readPieces(template, node.tokens, 'content', scope);
  if (node instanceof ng.Element) return readWithDirective(node, place);
  if (node instanceof ng.Block) return readBlock(node, { ...place, scope: scope.inner() });
  if (node instanceof ng.Expansion)
    return either(...node.cases.map(({ expression }) => readNodes(expression, place)));
  if (node instanceof ng.LetDeclaration) {
    const range = rangeOf({ sourceSpan: node.valueSpan });
    scope.bind(node.name, new Expressions(template, range, scope).binding());
  }
  return [];
}

function readBlock({ name, parameters, children }: Angular.Block, place: Place): Expr {
  const { template, scope } = place;
  const [first, ...others] = parameters;
  const valueFrom = (skipped: number) => {
    const { start, end } = rangeOf(first as Angular.BlockParameter);
    return new Expressions(template, { start: start + skipped, end }, scope).binding();
  };
  const inner = scope.inner();
  const loop = name === 'for' && /^\s*([\w$]+)\s+of\s/.exec(first?.expression ?? '');
  if (loop) inner.bind(loop[1] as string, rowOf(valueFrom(loop[0].length)));
  for (const { expression } of others) {
    const alias = /^as\s+([\w$]+)/.exec(expression)?.[1];
    if (alias) inner.bind(alias, valueFrom(0));
    for (const [counter] of expression.matchAll(/[\w$]+(?=\s*=\s*\$)/g))
      inner.bind(counter, UNKNOWN);
  }
  if (loop) for (const counter of ['$index', '$count']) inner.bind(counter, UNKNOWN);
  return listOf(readNodes(children, { ...place, scope: inner }));
}

function readWithDirective(element: Angular.Element, place: Place): Expr | [] {
  const { template, scope, around } = place;
  const star = element.attrs.find(({ name }) => name.startsWith('*'));
  if (!star) return readElement(element, place);
  const directive = star.name.slice(1);
  const inner = scope.inner();
  // Its inputs are read outside the view, where `*ngIf="user | async as user"` means the field.
  const { inputs, variables } = new Expressions(template, valueRange(star), scope).directive(
    directive,
  );
  const context = contextOf(template, directive, inputs, around, scope);
  for (const [name, key] of variables) inner.bind(name, variableOf(context, key));
  const shown = [readElement(element, { ...place, scope: inner })].flat();
  return listOf(...shown, ...outletsOf(template, inputs));
}

function readElement(element: Angular.Element, place: Place): Expr | [] {
  const { template, scope } = place;
  const name = element.name.replace(/^:\w+:/, '');
  const props = readProps(template, element, scope);
  if (name === 'ng-template') return readView(element, props, place);
  for (const reference of referencesOf(element)) scope.bind(reference, UNKNOWN);
  if (name !== 'ng-container' && name !== 'ng-content') return readTag(element, name, props, place);
  const own = readNodes(element.children, place);
  const content =
    name === 'ng-content'
      ? withDefault(projected(template, plainText(props.get('select'))), own)
      : inRow([own, ...outletsOf(template, props)]);
  for (const selector of selectorsOf(element)) addSlot(place, selector, content);
  return content;
}

function readTag(
  element: Angular.Element,
  name: string,
  props: Map<string, Expr>,
  { template, scope }: Place,
): Expr {
  const [around, slots] = [toObject(props), new Map<string, Expr[]>()];
  for (const value of props.values())
    if (value.kind === 'name') template.takersOf(value.name).push(around);
  const written = readNodes(element.children, { template, scope, around, slots });
  const content = filled(template, props, written, scope);
  const entries: Entry[] = [
    ...[...props].map(([key, value]) => entry(key, value)),
    ...[...slots].map(([key, values]) => entry(`#${key}`, either(...values))),
    ...(content === NOTHING ? [] : [entry('children', content)]),
  ];
  // A library can read a component's tag as data, as a group of tabs does their labels.
  const isElement = !name.includes('-');
  const tag = template.flow.addTag({ start: rangeOf(element).start, name, isElement }, entries);
  return inRow([tag, ...outletsOf(template, props)]);
}

/** What an element shows, where a property or a translating directive sets that. */
function filled({ flow }: Template, props: Map<string, Expr>, written: Expr, scope: Scope): Expr {
  for (const [name, value] of props) {
    if (/^(?:innerHTML|innerText|textContent)$/i.test(name)) return value;
    // HTML has an attribute `translate` of its own.
    if (!/^(?:translate|transloco)$/.test(name) || /^(?:yes|no)$/.test(plainText(value) ?? ''))
      continue;
    const texts = written.kind === 'join' ? written.parts : [written];
    const keys = value === NOTHING ? texts.filter(({ kind }) => kind !== 'markup') : [value];
    const params = props.get(`${name}Params`) ?? NOTHING;
    return inRow(keys.map((key) => flow.call(scope.read(`|${name}`), [key, params])));
  }
  return written;
}

/** An `ng-template` is a function of its context, which the tag around it or an outlet calls. */
function readView(element: Angular.Element, props: Map<string, Expr>, place: Place): Expr | [] {
  const { template, around } = place;
  const view = Object.assign(template.flow.fn(), { name: 'view' });
  const references = referencesOf(element);
  const directive = [...props.keys()].map((name) => IN_PLACE.exec(name)?.[0]).find(Boolean);
  const takers = references.map((name): Expr => ({
    kind: 'either',
    options: template.takersOf(name),
  }));
  view.given = libraryContext([around, ...takers]);
  const context = directive
    ? contextOf(template, directive, props, around, place.scope)
    : parameter(view, 0);
  const scope = place.scope.inner();
  for (const { name, value } of element.attrs)
    if (name.startsWith('let-'))
      scope.bind(name.slice(4), variableOf(context, value || '$implicit'));
  view.returns.push(readNodes(element.children, { ...place, scope }));
  for (const name of references) place.scope.bind(name, view);
  const shown = [...(directive ? view.returns : []), ...outletsOf(template, props)];
  if (shown.length > 0) return listOf(...shown);
  addSlot(place, 'template', view);
  return [];
}

function referencesOf({ attrs }: Angular.Element): string[] {
  return attrs.flatMap(({ name }) => /^(?:#|ref-)(.+)/.exec(name)?.[1] ?? []);
}

function addSlot({ slots }: Place, name: string, content: Expr): void {
  slots.set(name, [...(slots.get(name) ?? []), content]);
}

/** Elements have stamps of their own. So only a container can bring bare text to a `select`. */
function selectorsOf({ attrs }: Angular.Element): string[] {
  return attrs.flatMap(({ name, value }) => {
    if (name === 'ngProjectAs') return plainSelector(value);
    if (name === 'class') return value.split(/\s+/).map((each) => `.${each}`);
    return /^\w/.test(name) ? [`[${name}]`, `[${name}=${value}]`] : [];
  });
}

function projected({ owner }: Template, select: string | undefined): Expr {
  if (!select || select === '*') return member(owner.props, 'children');
  return either(...select.split(',').map((each) => member(owner.props, `#${plainSelector(each)}`)));
}

function plainSelector(selector: string): string {
  return selector.replace(/^\s*(?:ng-container(?=[[.]))?|["']|\s+$/g, '');
}
