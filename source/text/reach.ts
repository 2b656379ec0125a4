// Searches through data for which no path is known: what a library is handed, or a function that we
// don't follow.

import {
  plainText,
  UNKNOWN,
  type Entry,
  type Expr,
  type ObjectExpr,
} from '../../shared-loc/flow/expr.ts';
import { ITSELF, type Context, type Lookup, type Step, type Thunk, type Value } from './values.ts';

const MOST_DEPTH = 12;

/** Every value in one: its items, its properties, what its functions give, and its tags' props. */
export function everythingIn(top: Value[], lookup: Lookup, seen = new Set<Expr>()): Value[] {
  const found: Value[] = [];
  function add(value: Value, depth: number): void {
    const { expr, context, isLoose } = value;
    found.push(value);
    if (seen.has(expr) || depth === MOST_DEPTH) return;
    seen.add(expr);
    const search = (inner: Expr, key = value.key, steps: Step[] = [], isHidden = false) => {
      for (const each of lookup.values({ expr: inner, context }, steps))
        add(
          { ...each, key: each.key ?? key, isLoose: isLoose || isHidden || each.isLoose },
          depth + 1,
        );
    };
    if (expr.kind === 'array') for (const item of expr.items) search(item);
    else if (expr.kind === 'object')
      for (const each of expr.entries)
        search(each.value, plainText(each.key), [], isOptionValue(each, expr));
    else if (expr.kind === 'function') search(expr, value.key, [{ args: [] }]);
  }
  for (const value of top) add(value, 0);
  return found;
}

/** Of `{ label: 'Tea', value: 'Tea' }`, a list of choices shows the label. */
function isOptionValue({ key, value }: Entry, { entries }: ObjectExpr): boolean {
  const text = value.kind === 'words' && plainText(key) === 'value' && value.value;
  const isLabel = (each: Entry) =>
    /^(?:label|text|title|name)$/.test(plainText(each.key) ?? '') && plainText(each.value) === text;
  return entries.some(isLabel);
}

/**
 * What unknown code can make of its inputs. Such code hands objects on as they are, as a table does
 * its rows. So a property that is read from the result is one of that name among the inputs, and any
 * other words in them are only loosely possible.
 */
export function reachFrom(from: Expr[], context: Context, steps: Step[], lookup: Lookup): Value[] {
  const args = steps.flatMap((step) => ('args' in step ? step.args : []));
  const inputs: Thunk[] = [...from.map((expr) => ({ expr, context })), ...args];
  const all = everythingIn(
    inputs.flatMap((each) => lookup.values(each)),
    lookup,
  );
  const reads = readsOf(steps);
  const objects = [
    ...new Map(
      all.filter(({ expr }) => expr.kind === 'object').map((each) => [each.expr, each]),
    ).values(),
  ];
  if (steps.at(-1) === ITSELF) return objects;
  const read = objects.flatMap((object) =>
    reads.flatMap((rest) => lookup.values({ ...object, expr: ownEntries(object.expr) }, rest)),
  );
  const others = all.filter(({ expr }) => expr.kind === 'words' || expr.kind === 'markup');
  return [
    ...read.filter(({ expr }) => expr.kind !== 'computed'),
    ...others.map((each) => ({ ...each, isLoose: true })),
    { expr: UNKNOWN, context },
  ];
}

/** What is spread into it has been searched already. */
function ownEntries(expr: Expr): Expr {
  return expr.kind === 'object'
    ? { ...expr, entries: expr.entries.filter(({ key }) => key) }
    : expr;
}

const isNamed = (step: Step) => 'keys' in step && !!step.keys?.some((key) => !/^\d+$/.test(key));

/** From the last property that is named on: `.title` in `row.original.title` and `row.get('title')`. */
function readsOf(steps: Step[]): Step[][] {
  const last = steps.findLastIndex(isNamed);
  if (last < 0) return [];
  const next = steps[last + 1];
  const [argument, ...more] = next && 'args' in next ? next.args : [];
  const name = more.length === 0 ? plainText(argument?.expr) : undefined;
  // It also hands functions back, as a table does a column's `cell`, for the user's code to call.
  const calls = steps
    .slice(0, last)
    .flatMap((step, index) =>
      isNamed(step) && 'args' in (steps[index + 1] as Step) ? [steps.slice(index)] : [],
    );
  return [
    ...calls,
    steps.slice(last),
    ...(name ? [[{ keys: [name] }, ...steps.slice(last + 2)]] : []),
  ];
}
