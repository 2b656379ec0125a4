// Vue's components and Pinia's stores are both described by an object of options.

import { member, NOTHING, object, plainText, type Expr, type ObjectExpr } from './expr.ts';
import type { Flow } from './model.ts';

/** One option, where the object is written out. */
export function optionIn(options: Expr | undefined, name: string): Expr | undefined {
  if (options?.kind !== 'object') return undefined;
  return options.entries.findLast(({ key }) => plainText(key) === name)?.value;
}

/** The results of `computed` or `getters`, whose functions get the instance as an argument too. */
export function resultsOf(getters: Expr | undefined, self: Expr, flow: Flow): ObjectExpr {
  const entries = getters?.kind === 'object' ? getters.entries : [];
  return object(
    ...entries.map(({ key, value }) => ({
      key,
      value: key ? flow.call(optionIn(value, 'get') ?? value, [self]) : value,
    })),
  );
}

/** Pinia's. It gives the function that gives the store. */
export function defineStore([first = NOTHING, second]: Expr[], flow: Flow): Expr {
  const options = second ?? first;
  if (options.kind !== 'object') return options;
  const self = flow.scope.read('this');
  const parts = [
    flow.call(member(options, 'state'), []),
    resultsOf(optionIn(options, 'getters'), self, flow),
    member(options, 'actions'),
  ];
  flow.scope.bind('this', object(...parts.map((value) => ({ value }))));
  return flow.fn(self);
}
