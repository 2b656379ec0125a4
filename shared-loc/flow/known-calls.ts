// The functions of JavaScript and of the frameworks that hand their data on unchanged.

import {
  boxed,
  computed,
  dottedName,
  either,
  entry,
  itemOf,
  join,
  keyOf,
  listOf,
  member,
  NOTHING,
  object,
  parameter,
  plainText,
  tuple,
  UNKNOWN,
  type Expr,
} from './expr.ts';
import type { Flow, KnownCall } from './model.ts';
import { defineStore, optionIn } from './options.ts';
import { createRawSnippet } from './raw-snippet.ts';

type Method = (receiver: Expr, args: Expr[], flow: Flow) => Expr | undefined;

/** The key under which a React context has the values that its providers give. */
export const PROVIDED = '#provided';

const first = ([value = NOTHING]: Expr[]) => value;
const resultOf = ([make = NOTHING]: Expr[], flow: Flow) => flow.call(make, []);

const FUNCTIONS = byName<KnownCall>({
  'String Object.freeze Promise.resolve structuredClone': first,
  'memo forwardRef observer useCallback useDeferredValue': first,
  createContext: (args) => object(entry(PROVIDED, first(args))),
  useContext: (args) => member(first(args), PROVIDED),
  use: (args) => either(first(args), member(first(args), PROVIDED)),
  'reactive shallowReactive readonly markRaw toRaw unref toValue writable readable of': first,
  '$state $state.raw $state.snapshot $derived $bindable': first,
  'useMemo untrack $derived.by': resultOf,
  derived: ([stores = NOTHING, make], flow) => make && flow.call(make, [stores]),
  'ref shallowRef signal useSignal BehaviorSubject': (args) => boxed(first(args)),
  toRef: ([from = NOTHING, key]) =>
    boxed(key ? member(from, key) : from.kind === 'function' ? either(...from.returns) : from),
  'toRefs storeToRefs': (args) => ({ kind: 'box', of: first(args), ofEach: true }),
  defineStore,
  createRawSnippet,
  'computed useComputed createMemo linkedSignal': ([make = NOTHING], flow) =>
    boxed(flow.call(optionIn(make, 'get') ?? make, [])),
  useRef: (args) => object(entry('current', first(args))),
  'useState createSignal': (args, flow) => {
    // Nuxt's takes a key first.
    if (args[1]?.kind === 'function') return boxed(resultOf(args.slice(1), flow));
    const set = flow.fn();
    const given = either(first(args), parameter(set, 0));
    return tuple(boxed(either(given, flow.call(given, []))), set);
  },
  'Object.assign': ([target = NOTHING, ...sources], flow) => {
    for (const each of sources) flow.assign(target, each);
    return either(target, ...sources);
  },
  'merge deepmerge deepMerge defu defaultsDeep mergeProps': (args) => either(...args),
  cloneDeep: first,
  'omit pick': ([from, keys]) => keys && from,
  'sortBy orderBy uniq uniqBy shuffle': (args) => listOf(itemOf(first(args))),
  // With one argument it is RxJS's operator.
  take: ([list, count]) => list && count && listOf(itemOf(list)),
  'Object.values': (args) => listOf(itemOf(first(args))),
  'Object.keys': (args) => listOf(keyOf(first(args))),
  'Object.entries': (args) => listOf(tuple(keyOf(first(args)), itemOf(first(args)))),
  'Object.fromEntries': (args) => object({ key: UNKNOWN, value: member(itemOf(first(args)), 1) }),
  Map: (args, flow) =>
    either(object(entry('get', flow.fn(member(itemOf(first(args)), 1)))), computed(...args)),
  Proxy: ([target = NOTHING, handler = NOTHING], flow) => {
    const value = flow.call(member(handler, 'get'), [target, UNKNOWN]);
    return either(target, object({ key: UNKNOWN, value }));
  },
  // Vue's makes a node, which shows its props or its children.
  h: (args) => (args.length > 1 ? listOf(...args.slice(1)) : undefined),
  'Array.from Set': ([list = NOTHING, make], flow) =>
    listOf(make ? flow.call(make, [itemOf(list)]) : itemOf(list)),
  // TanStack Table's: a column's header or cell is a text, or a function that gives one.
  flexRender: ([what = NOTHING, ...rest], flow) => either(what, flow.call(what, rest)),
});

const METHODS = byName<Method>({
  'filter slice sort toSorted reverse toReversed values': (list, args, flow) => {
    if (args[0]?.kind === 'function') flow.call(args[0], [itemOf(list), itemOf(list)]);
    return listOf(itemOf(list));
  },
  'find findLast at pop shift': (list) => itemOf(list),
  concat: (list, args) => listOf(itemOf(list), ...args, ...args.map(itemOf)),
  flat: (list) => listOf(itemOf(list), itemOf(itemOf(list))),
  'map forEach': (list, args, flow) => listOf(flow.call(first(args), [itemOf(list), UNKNOWN])),
  flatMap: (list, args, flow) => {
    const made = flow.call(first(args), [itemOf(list), UNKNOWN]);
    return listOf(made, itemOf(made));
  },
  'push unshift': (list, args, flow) => (flow.assign(list, listOf(...args)), UNKNOWN),
  splice: (list, args, flow) => (flow.assign(list, listOf(...args.slice(2))), listOf(itemOf(list))),
  'set next': (box, args, flow) =>
    args.length === 1 ? (flow.assign(box, boxed(first(args))), UNKNOWN) : undefined,
  update: (box, [change], flow) =>
    change?.kind === 'function'
      ? (flow.assign(box, boxed(flow.call(change, [flow.call(box, [], true)]))), UNKNOWN)
      : undefined,
  pipe: (source, operators, flow) =>
    operators.reduce((value, operator) => afterOperator(value, operator, flow), source),
  'then subscribe': (later, args, flow) =>
    flow.call(either(first(args), member(first(args), 'next')), [later]),
  'trim toString asReadonly asObservable finally catch': (value) => value,
});

/** An RxJS observable stands for its values. */
function afterOperator(value: Expr, operator: Expr, flow: Flow): Expr {
  const [name, args] =
    operator.kind === 'call' ? [dottedName(operator.callee), operator.args] : [''];
  if (!args) return computed(value, operator);
  if (/^(?:map|(?:switch|merge|concat|exhaust)Map)$/.test(name))
    return flow.call(first(args), [value]);
  if (name === 'tap') flow.call(first(args), [value]);
  if (name === 'startWith') return either(value, ...args);
  if (name === 'catchError') return either(value, resultOf(args, flow));
  const isKept =
    /^(?:tap|filter|first|finalize|retry)$|^(?:take|skip|share|delay|distinct|debounce)/;
  return isKept.test(name) ? value : computed(value, operator);
}

export function binary(operator: string, left: Expr, right: Expr): Expr {
  if (operator === '+') return join(left, right);
  if (operator === '&&') return either(NOTHING, right);
  return operator === '||' || operator === '??' ? either(left, right) : UNKNOWN;
}

function byName<T>(groups: Record<string, T>): Map<string, T> {
  return new Map(
    Object.entries(groups).flatMap(([names, each]) => names.split(' ').map((name) => [name, each])),
  );
}

export function knownCall(flow: Flow, callee: Expr, args: Expr[]): Expr | undefined {
  const name = dottedName(callee);
  const known =
    flow.knownCallee?.(callee) ??
    flow.known.get(name) ??
    FUNCTIONS.get(name.replace(/^(?:React|Vue|_)\./, ''));
  // The user's own function of such a name is followed like any other.
  const isOwn = () =>
    callee.kind === 'name' && callee.scope.valuesOf(name)?.some(({ kind }) => kind === 'function');
  if (known && !isOwn()) return known(args, flow);
  // By convention such a helper only gives its argument a type.
  if (/^define[A-Z]/.test(name) && args.length === 1 && args[0]?.kind === 'array')
    return either(args[0], flow.call(callee, args, true));
  if (callee.kind !== 'member') return undefined;
  return METHODS.get(plainText(callee.key) ?? '')?.(callee.of, args, flow);
}
