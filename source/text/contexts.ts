// Vue's `inject` and Svelte's `getContext` give what a component further out has provided.

import type { TextLink } from '../../shared-loc/browser/text.ts';
import { dottedName, plainText, type Call, type Expr } from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import type { Modules } from './modules.ts';
import type { Context, Lookup, Thunk } from './values.ts';

const TAKES = /^(?:inject|getContext)$/;
const GIVES = /^(?:provide|setContext)$/;
/** How helpers that provide something are named. Following every call would read far too much. */
const HELPER = /^(?:set|provide|create|init|use)[A-Z]/;
const MOST_ALIASES = 8;

/** What the components around have provided under the key that this call asks for, if it does. */
export function providedTo(
  call: Call,
  context: Context,
  chain: TextLink[],
  lookup: Lookup,
): Thunk[] {
  const { modules } = lookup;
  const key = TAKES.test(dottedName(call.callee)) && identityOf(call.args[0], modules);
  if (!key) return [];
  const givenIn = (flow: Flow, from: Context) =>
    flow.calls.flatMap(({ callee, args: [name, expr] }) =>
      expr && GIVES.test(dottedName(callee)) && identityOf(name, modules) === key
        ? { expr, context: from }
        : [],
    );
  return chain.flatMap(({ file }, link) => {
    const flow = link >= context.link && file ? modules.open(file) : undefined;
    if (!flow) return [];
    const outer = { link };
    const inHelpers = flow.calls
      .filter(({ callee }) => HELPER.test(dottedName(callee)))
      .flatMap(({ callee, args: given }) => {
        const args = given.map((expr) => ({ expr, context: outer }));
        return lookup
          .values({ expr: callee, context: outer })
          .flatMap(({ expr: fn }) =>
            fn.kind === 'function' ? givenIn(fn.flow, { link, call: { fn, args, outer } }) : [],
          );
      });
    return [...givenIn(flow, outer), ...inHelpers];
  });
}

/** A key's text, or else the one expression that makes it, as for a symbol. */
function identityOf(key: Expr | undefined, modules: Modules, depth = 0): Expr | string | undefined {
  if (!key || depth === MOST_ALIASES) return undefined;
  const next = (expr: Expr | undefined) => identityOf(expr, modules, depth + 1);
  if (key.kind === 'name')
    return next(key.scope.valuesOf(key.name)?.[0] ?? modules.global(key.name));
  if (key.kind === 'import')
    return next(modules.imported(key.from, key.flow)?.exports.get(key.name));
  if (key.kind !== 'call' || dottedName(key.callee) !== 'Symbol.for') return plainText(key) ?? key;
  const text = next(key.args[0]);
  return typeof text === 'string' ? `Symbol.for ${text}` : undefined;
}
