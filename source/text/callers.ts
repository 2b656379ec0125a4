// Which tag called a component is known only in the page. Its chain says so.

import { isSameComponent } from '../../shared-loc/browser/component-name.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type { TextLink } from '../../shared-loc/browser/text.ts';
import {
  NOTHING,
  type Expr,
  type Fn,
  type Markup,
  type Props,
} from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import { nameFromFile } from '../../shared-loc/outline.ts';
import { lineStarts } from '../../shared-loc/positions.ts';
import type { Modules } from './modules.ts';
import type { Lookup, Thunk } from './values.ts';

export function tagAt({ file, line, column }: Location, modules: Modules): Markup | undefined {
  const flow = modules.open(file);
  if (!flow) return undefined;
  const start = lineStarts(flow.code)[line - 1];
  return flow.tags.get((start ?? NaN) + column - 1);
}

/** The props that the innermost instance of a component was given, from the link `from` outward. */
export function findCaller(
  component: Fn | Props,
  chain: TextLink[],
  from: number,
  lookup: Lookup,
): Thunk | undefined {
  // What a list or a library calls back is no component, whatever stands around it.
  if (component.kind === 'function' && component.name && !/^\p{Lu}/u.test(component.name))
    return undefined;
  const leadsTo = (expr: Expr | undefined, link: number) =>
    !!expr &&
    lookup.values({ expr, context: { link } }).some((each) => isSame(each.expr, component));
  const tagOf = (link?: TextLink) => (link?.site ? tagAt(link.site, lookup.modules) : undefined);
  const isAt = (link: TextLink, index: number) =>
    index >= from &&
    (isNamed(component, link) ||
      leadsTo(tagOf(link)?.type, index + 1) ||
      inherits(link, component, lookup));
  // A tag most often has its component's name, and following every link's import takes long.
  const named = chain.findIndex((link, index) => index >= from && isNamed(component, link));
  const index = named >= 0 && isFirst(chain, named, from) ? named : chain.findIndex(isAt);
  if (index < 0) return undefined;
  const tag = tagOf(chain[index]);
  if (tag) return { expr: tag.props, context: { link: index + 1 } };
  // A library hands its props on to a component that it is given, as in `<Button as={Link}>`.
  const outer = tagOf(chain[index + 1]);
  const isGiven = outer?.props.entries.some(
    ({ key, value }) => key && value.kind === 'name' && leadsTo(value, index + 2),
  );
  return outer && isGiven ? { expr: outer.props, context: { link: index + 2 } } : undefined;
}

/** Whether no link further in can be the same component, under another name. */
function isFirst(chain: TextLink[], index: number, from: number): boolean {
  const { file } = chain[index] as TextLink;
  return !!file && !chain.slice(from, index).some((link) => link.file === file);
}

/** A class has the inputs that the classes above it declare. */
function inherits(link: TextLink, component: Fn | Props, lookup: Lookup): boolean {
  if (component.kind !== 'props' || !component.name) return false;
  if (!link.file) return !!link.bases?.includes(component.name);
  const classIn = (flow: Flow | undefined, name: string | undefined) =>
    flow?.classes.find((each) => each.name === name)?.members;
  const line = new Set([classIn(lookup.modules.open(link.file), link.name)]);
  for (const members of line) {
    const base = members?.entries[0]?.value ?? NOTHING;
    for (const { expr } of lookup.values({ expr: base, context: { link: 0 } }))
      if (expr.kind === 'object') line.add(expr);
  }
  const wanted = classIn(component.flow, component.name);
  return !!wanted && line.has(wanted);
}

function isSame(found: Thunk['expr'], component: Fn | Props): boolean {
  if (component.kind === 'props' && component.render) return found === component.render;
  if (found.kind !== 'props' || component.kind !== 'props') return found === component;
  return found.flow === component.flow && found.name === component.name;
}

function isNamed(component: Fn | Props, link: TextLink): boolean {
  const { kind, name, flow } = component;
  if (kind === 'props' && component.selector === link.name) return true;
  const own = flow.source.path.replaceAll('\\', '/');
  const isInFile = link.file && `/${own}`.endsWith(`/${link.file.replace(/^(?:\.{0,2}\/)+/, '')}`);
  if (link.file && !isInFile) return false;
  if (name) return name === link.name;
  return kind === 'props' && (!!isInFile || isSameComponent(link.name, nameFromFile(own)));
}
