// Which tag called a component is known only in the page. Its chain says so.

import { isSameComponent } from '../../shared-loc/browser/component-name.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type { TextLink } from '../../shared-loc/browser/text.ts';
import type { Fn, Markup, Props } from '../../shared-loc/flow/expr.ts';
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
  for (const [index, link] of chain.entries()) {
    if (index < from) continue;
    const context = { link: index + 1 };
    const tag = link.site ? tagAt(link.site, lookup.modules) : undefined;
    const isCalled = () =>
      !!tag?.type &&
      lookup.values({ expr: tag.type, context }).some(({ expr }) => isSame(expr, component));
    if (isNamed(component, link) || isCalled()) return tag && { expr: tag.props, context };
  }
  return undefined;
}

function isSame(found: Thunk['expr'], component: Fn | Props): boolean {
  if (component.kind === 'props' && !component.name)
    return found === component.flow.exports.get('default');
  if (found.kind !== 'props' || component.kind !== 'props') return found === component;
  return found.flow === component.flow && found.name === component.name;
}

function isNamed({ kind, name, flow }: Fn | Props, link: TextLink): boolean {
  const own = flow.source.path.replaceAll('\\', '/');
  const isInFile = link.file && `/${own}`.endsWith(`/${link.file.replace(/^(?:\.{0,2}\/)+/, '')}`);
  if (link.file && !isInFile) return false;
  if (name) return name === link.name;
  return kind === 'props' && (!!isInFile || isSameComponent(link.name, nameFromFile(own)));
}
