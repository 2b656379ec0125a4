// Lit's functions that hand their data on, by the names under which Lit exports them.

import {
  computed,
  either,
  itemOf,
  listOf,
  member,
  NOTHING,
  UNKNOWN,
  type Expr,
} from '../../../shared-loc/flow/expr.ts';
import type { KnownCall } from '../../../shared-loc/flow/model.ts';

const first: KnownCall = ([value]) => value;

const eachItem: KnownCall = ([items = NOTHING, ...rest], flow) =>
  listOf(flow.call(rest.at(-1) ?? NOTHING, [itemOf(items), UNKNOWN]));

const asHtml: KnownCall = ([value = NOTHING], flow) => (flow.html.push(value), computed(value));

export const DIRECTIVES = new Map<string, KnownCall>(
  Object.entries<KnownCall>({
    repeat: eachItem,
    map: eachItem,
    when: ([condition = NOTHING, ...branches], flow) =>
      either(NOTHING, ...branches.map((each) => flow.call(each, [condition]))),
    choose: ([, cases = NOTHING, fallback = NOTHING], flow) =>
      flow.call(either(member(itemOf(cases), 1), fallback), []),
    guard: ([, make = NOTHING], flow) => flow.call(make, []),
    keyed: ([, value]) => value,
    until: (values: Expr[]) => either(...values),
    cache: first,
    live: first,
    ifDefined: first,
    classMap: first,
    unsafeHTML: asHtml,
    unsafeSVG: asHtml,
    unsafeMathML: asHtml,
    unsafeStatic: asHtml,
    // `@lit/localize` shows these as they are written, in the app's own language.
    msg: first,
    str: first,
  }),
);
