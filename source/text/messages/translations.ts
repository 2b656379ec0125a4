// Tells the calls that translate from all others. The tracer follows a `t` like any value, through
// props, wrappers and re-exports, and asks here when it meets a library or a name that it can't follow.

import {
  computed,
  constant,
  dottedName,
  UNKNOWN,
  type Call,
  type Expr,
} from '../../../shared-loc/flow/expr.ts';
import type { Flow } from '../../../shared-loc/flow/flow.ts';
import type { Context, Lookup, Step, Thunk, Value } from '../values.ts';
import { Answer } from './answer.ts';
import { lastName, shelfFor } from './catalogues.ts';
import { libraryAmong, libraryOf, type Library } from './libraries.ts';
import { descend, requestFor, type Request, type Translator } from './request.ts';
import { requestOfTag } from './tag-request.ts';
import { tagMessageOf, type TagMessage } from './tags.ts';
import { isMaker, METHODS, translatorOf } from './translators.ts';

const PIPES = new Map<string, Library>([
  ['|translate', 'ngx-translate'],
  ['|transloco', 'transloco'],
]);
const LIKE_T = /^(?:\$t[cm]?|tm?|tc|_t|__|translate|instant|\$_)$/;

/** Stands among a call's values for what a library gives, so that no guess is made on top. */
const TRANSLATED = computed();
/** A step that asks a `t` what it was made for. */
const ASK = { keys: ['\0translator'] };
const asked = new WeakMap<Expr, Translator>();

/** The values of a call that translates or gives a `t`, or `undefined` for any other call. */
export function translatedCall(
  call: Call,
  context: Context,
  steps: Step[],
  lookup: Lookup,
): Value[] | undefined {
  const { callee, args: given, flow } = call;
  const tag = tagMessageOf(call);
  if (tag) return shownBy(tag, context, steps, lookup);
  const name = lastName(callee);
  if (!LIKE_T.test(name) && !isMaker(name) && !PIPES.has(name) && !/^\$?rt$/.test(name))
    return undefined;
  const args = given.map((expr) => ({ expr, context }));
  const piped = PIPES.get(name);
  if (piped) return use({ library: piped, flow }, [{ args }, ...steps], context, lookup);
  const followed = lookup.values({ expr: callee, context }, [{ args }, ...steps]);
  const isSettled = followed.some(({ expr }) => expr === TRANSLATED || asked.has(expr));
  const isOpen = followed.length === 0 || followed.some(({ expr }) => expr.kind === 'computed');
  if (isSettled || !isOpen || !(args[0] || isMaker(name))) return followed;
  if (args[0] && name.endsWith('rt')) return [...lookup.values(args[0], steps), ...followed];

  const translator = guess(call, args, lookup);
  const guessed = isMaker(name)
    ? useMade(translator, steps, context, lookup)
    : use(translator, [{ args }, ...steps], context, lookup, name);
  const isFound = guessed?.some(({ message, expr }) => message ?? asked.has(expr));
  return guessed && isFound
    ? [...guessed, ...followed.filter(({ isLoose }) => !isLoose)]
    : followed;
}

/** The values of what a library exports, or `undefined` if it is none that translates. */
export function translatedImport(
  { from, name, flow }: Extract<Expr, { kind: 'import' }>,
  context: Context,
  steps: Step[],
  lookup: Lookup,
): Value[] | undefined {
  const library = libraryOf(from);
  if (!library) return undefined;
  const all: Step[] = name === '*' ? steps : [{ keys: [name] }, ...steps];
  if (library === 'paraglide') return useParaglide(flow, all, context, lookup);
  const maker = all.findIndex((step) => isMaker(nameOf(step)));
  const [made, given, ...rest] = maker < 0 ? [] : all.slice(maker);
  const translator =
    given && 'args' in given && translatorOf(nameOf(made), given.args, flow, lookup);
  if (translator)
    return useMade(
      translator.library === library ? translator : { library, flow, isStray: true },
      rest,
      context,
      lookup,
    );
  // All that leads up to the method sets the library up: `createI18n(…).global.t`.
  const method = all.findIndex((step) => METHODS[library].test(nameOf(step)));
  return method < 0 ? undefined : use({ library, flow }, all.slice(method), context, lookup);
}

/** A tag's content is what `<Trans>` shows in a language that lacks its key. */
function shownBy(tag: TagMessage, context: Context, steps: Step[], lookup: Lookup): Value[] {
  const madeFor = (t: Thunk) =>
    lookup.values(t, [ASK]).flatMap(({ expr }) => asked.get(expr) ?? [])[0];
  const request = requestOfTag(tag, context, lookup, madeFor);
  const written = lookup.values({ expr: tag.written, context }, steps);
  if (!request) return written;
  const found = new Answer(request, lookup);
  const values = toValues(found, steps, context);
  const isHidden =
    request.library === 'i18next' && (request.defaults.length > 0 || found.isTranslated());
  return [...values, ...written.map((each) => ({ ...each, isLoose: each.isLoose || isHidden }))];
}

const nameOf = (step: Step | undefined) => (step && 'keys' in step && step.keys?.[0]) || '';

/** What a function that can't be followed is, by its name and the project's packages. */
function guess({ callee, flow }: Call, args: Thunk[], lookup: Lookup): Translator {
  const name = lastName(callee);
  const { dependencies } = shelfFor(flow, lookup);
  const made = translatorOf(name, args, flow, lookup);
  if (
    made &&
    (name.startsWith('*') || dependencies.some((each) => libraryOf(each) === made.library))
  )
    return made;
  const likely = /^\$t/.test(name) ? 'vue-i18n' : name === 'instant' ? 'ngx-translate' : 'unknown';
  return { library: libraryAmong(dependencies, likely), flow, isStray: !!made || isStray(callee) };
}

/** `$t` and `i18n.t` are the library's own, and so have no prefix. */
function isStray(callee: Expr): boolean {
  return !/\$t|i18n|global|transl\w+\./i.test(dottedName(callee));
}

/** A hook gives the library's instance too, whose `t` has no namespace or prefix. */
function useMade(made: Translator, steps: Step[], context: Context, lookup: Lookup) {
  if (nameOf(steps[0]) !== 'i18n') return use(made, steps, context, lookup);
  return use({ library: made.library, flow: made.flow }, steps.slice(1), context, lookup);
}

/** @param steps What is done with a `t`, or with the object that has it. */
function use(
  translator: Translator,
  [step, ...rest]: Step[],
  context: Context,
  lookup: Lookup,
  method = 't',
): Value[] | undefined {
  if (step === ASK) {
    const expr = computed();
    asked.set(expr, translator);
    return [{ expr, context }];
  }
  if (step && 'args' in step)
    return answer(requestFor(translator, method, step.args, lookup), rest, context, lookup);
  const name = nameOf(step);
  const isMethod = name === 't' || METHODS[translator.library].test(name);
  return isMethod ? use(translator, rest, context, lookup, name) : undefined;
}

/** Each message is a function, under its key. Their code is generated, and so is never the place. */
function useParaglide(flow: Flow, steps: Step[], context: Context, lookup: Lookup): Value[] {
  const [step, call, ...rest] = nameOf(steps[0]) === 'm' ? steps.slice(1) : steps;
  if (!step || 'args' in step) return [{ expr: UNKNOWN, context }];
  const keys = step.keys?.map(constant) ?? [UNKNOWN];
  const args = [{ expr: { kind: 'either' as const, options: keys }, context }];
  if (call && 'args' in call) args.push(...(call.args.slice(1) as typeof args));
  return answer(
    requestFor({ library: 'paraglide', flow }, 't', args, lookup),
    rest,
    context,
    lookup,
  );
}

function answer(whole: Request, steps: Step[], context: Context, lookup: Lookup): Value[] {
  const [request, left] = descend(whole, steps);
  return [...toValues(new Answer(request, lookup), left, context), { expr: TRANSLATED, context }];
}

function toValues(found: Answer, steps: Step[], context: Context): Value[] {
  // A signal is called to be read. Any other step makes another text of the message.
  const isChanged = steps.some((step) => 'keys' in step);
  return found.messages().map((message) => ({
    expr: message.words,
    context,
    message,
    isLoose: isChanged || message.isLoose,
  }));
}
