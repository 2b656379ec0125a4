// What a structural directive gives the variables of its view.

import {
  computed,
  constant,
  either,
  entry,
  itemOf,
  member,
  NOTHING,
  object,
  UNKNOWN,
  type Expr,
} from '../../shared-loc/flow/expr.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import type { Template } from './template.ts';

type Inputs = Map<string, Expr>;

/** Of an `ng-template`, the directives that show it where it stands. */
export const IN_PLACE = /^(?:ngIf|ngFor|ngSwitchCase|ngSwitchDefault|ngPluralCase|transloco)/;

export function toObject(inputs: Inputs): Expr {
  return object(...[...inputs].map(([name, value]) => entry(name, value)));
}

/** A view's item. The running page tells which one it is. */
export function rowOf(of: Expr, key?: string): Expr {
  return { kind: 'member', of, key: key ? constant(key) : undefined, isRow: true };
}

export function variableOf(context: Expr, key: string): Expr {
  return key === '$implicit' ? rowOf(context, key) : member(context, key);
}

/** A library fills a view from the props of its tag: a table with its rows, a list with its options. */
export function libraryContext(props: Expr[]): Expr {
  const anyProp = itemOf({ kind: 'either', options: props });
  return either({ kind: 'computed', from: props }, object(entry('$implicit', itemOf(anyProp))));
}

/** @param around The props of the nearest element around the directive. */
export function contextOf(
  { flow }: Template,
  directive: string,
  inputs: Inputs,
  around: Expr,
  scope: Scope,
): Expr {
  const giving = (value: Expr) =>
    object({ value: UNKNOWN }, { value: toObject(inputs) }, entry('$implicit', value));
  const list = inputs.get(`${directive}Of`);
  if (list) return giving(itemOf(list));
  if (/^(?:ngIf|rxIf|\w+Let)$/.test(directive)) return giving(inputs.get(directive) ?? NOTHING);
  if (directive !== 'transloco')
    return either(libraryContext([around]), computed(toObject(inputs)));
  const options = [...inputs].map(([name, value]) =>
    entry(name.replace(directive, '').toLowerCase(), value),
  );
  return giving(flow.call(scope.read('*transloco'), [object(...options)]));
}

/** The other templates that these inputs show in the directive's place. */
export function outletsOf({ flow }: Template, inputs: Inputs): Expr[] {
  const given = inputs.get('ngIf') ?? NOTHING;
  const context =
    inputs.get('ngTemplateOutletContext') ??
    object(entry('$implicit', given), entry('ngIf', given));
  return ['ngTemplateOutlet', 'ngIfThen', 'ngIfElse'].flatMap((name) => {
    const shown = inputs.get(name);
    return shown ? flow.call(shown, [context], true) : [];
  });
}
