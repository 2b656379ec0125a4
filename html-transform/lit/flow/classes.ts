// What Lit makes of a class: reactive properties that a tag sets, and what `render` shows.

import {
  either,
  entry,
  member,
  plainText,
  withDefault,
  type Expr,
} from '../../../shared-loc/flow/expr.ts';
import type { Class, Flow } from '../../../shared-loc/flow/flow.ts';
import { optionIn } from '../../../shared-loc/flow/options.ts';
import type { Component } from '../../../shared-loc/outline.ts';
import { importedName } from './imported.ts';

export function readElementClass(flow: Flow, read: Class, component: Component | undefined): void {
  const { members, fields, self } = read;
  const declared = declaredProperties(read);
  if (!component && declared.size === 0) return;
  // The page knows it by this name, which a class expression may only get from its variable.
  read.name = component?.name ?? read.name;
  const props: Expr = { kind: 'props', flow, name: read.name, selector: component?.selector };
  for (const [name, options] of declared) {
    const attribute = plainText(optionIn(options, 'attribute')) ?? name.toLowerCase();
    const given = either(...[...new Set([name, attribute])].map((key) => member(props, key)));
    const own = fields.filter((each) => plainText(each.entry.key) === name);
    if (own.length === 0) members.entries.push(entry(name, given));
    for (const { entry: field, setter } of own) {
      if (setter) setter.given = given;
      else field.value = withDefault(given, field.value);
    }
  }
  // Its host has the text at the top of its template, and the text that it is given for its slots.
  const rendered = flow.call(member(self, 'render'), [], true);
  if (component) flow.hosts.set(read.name, either(rendered, member(props, 'children')));
}

/** By name, each with its options. */
function declaredProperties({ fields }: Class): Map<string, Expr | undefined> {
  const declared = new Map<string, Expr | undefined>();
  for (const { entry: field, decorators } of fields) {
    const name = plainText(field.key) ?? '';
    for (const each of decorators)
      if (each.kind === 'call' && importedName(each.callee) === 'property')
        declared.set(name, each.args[0]);
    // A static getter gives one of its returns.
    const [list] = field.value.kind === 'either' ? field.value.options : [field.value];
    if (name === 'properties' && list?.kind === 'object')
      for (const { key, value } of list.entries) if (key) declared.set(plainText(key) ?? '', value);
  }
  return declared;
}
