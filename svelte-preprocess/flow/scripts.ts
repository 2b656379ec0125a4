// What a component's scripts give its markup.

import {
  entry,
  member,
  NOTHING,
  object,
  withDefault,
  type Expr,
} from '../../shared-loc/flow/expr.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import type { SingleFile } from '../../shared-loc/flow/single-file.ts';
import type { ScriptBlock } from '../parse.ts';
import { loadedData } from './load.ts';

const MODULE = /\s(?:module\b|context\s*=\s*["']?module)/;

/** Gives the scope of the markup. */
export function readScripts(component: SingleFile, blocks: ScriptBlock[]): Scope {
  const { flow } = component;
  const data = loadedData(flow);
  const props = data ? object({ value: component.props }, entry('data', data)) : component.props;
  const scope = flow.scope.inner();
  scope.bind('$$props', props);
  scope.bind('$$restProps', component.rest);
  flow.known.set('$props', () => props);

  // Neither kind of script can hold JSX, and TypeScript reads both.
  const read = (isModule: boolean, into: Scope) => {
    for (const block of blocks)
      if (MODULE.test(block.tag) === isModule) flow.script.statements(flow, into, block, 'ts');
  };
  read(true, flow.scope);
  const ofModule = new Set(flow.exports.keys());
  read(false, scope);
  for (const [name, local] of flow.exports) {
    if (ofModule.has(name)) continue;
    flow.exports.delete(name);
    component.declare(name);
    makeProp(local, member(props, name));
  }
  flow.exports.set('default', component.self);

  // A store stands for its value.
  for (const name of [...flow.scope.names, ...scope.names])
    if (flow.code.includes(`$${name}`)) scope.bind(`$${name}`, scope.read(name));
  return scope;
}

/** In `export let a = 1`, the value is only a default. */
function makeProp(local: Expr, given: Expr): void {
  const values = local.kind === 'name' && local.scope.valuesOf(local.name);
  if (values) values[0] = withDefault(given, values[0] ?? NOTHING);
}
