// Reads a TypeScript file, and then what Angular's decorators make of its classes.

import { dirname, resolve } from 'node:path';
import {
  dottedName,
  either,
  entry,
  member,
  NOTHING,
  plainText,
  UNKNOWN,
  withDefault,
  type Call,
  type Expr,
} from '../../shared-loc/flow/expr.ts';
import type { Class, Flow } from '../../shared-loc/flow/flow.ts';
import type { KnownCall } from '../../shared-loc/flow/model.ts';
import { readTemplateFlow } from './markup.ts';
import type { Owner } from './template.ts';

const KNOWN: Record<string, KnownCall> = {
  inject: ([token]) => token,
  InjectionToken: ([, options = NOTHING], flow) =>
    either(flow.call(member(options, 'factory'), []), UNKNOWN),
  toSignal: ([source = NOTHING, options = NOTHING], flow) =>
    flow.fn(source, member(options, 'initialValue')),
  toObservable: ([signal = NOTHING], flow) => flow.call(signal, [], true),
  firstValueFrom: ([source]) => source,
  lastValueFrom: ([source]) => source,
  $localize: ([message]) => withoutMetadata(message),
};

export function readScriptFlow(flow: Flow): void {
  // Every project's `.ts` files come here, and Vue has an `inject` too.
  const isAngular = /['"]@angular\/|\$localize\b/.test(flow.code);
  if (isAngular) for (const [name, known] of Object.entries(KNOWN)) flow.known.set(name, known);
  flow.script.statements(flow, flow.scope);
  if (isAngular) for (const each of flow.classes) readClass(flow, each);
}

function readClass(flow: Flow, { name, self, members, decorators, fields }: Class): void {
  const pipe = plainText(option(callOf(decorators, 'Pipe')?.args[0], 'name'));
  if (pipe) members.entries.push(entry(`|${pipe}`, member(self, 'transform')));
  const decorator = callOf(decorators, 'Component', 'Directive');
  if (!decorator) return;
  const [metadata] = decorator.args;
  const imports = option(metadata, 'imports') ?? NOTHING;
  const owner: Owner = { self, imports, props: { kind: 'props', flow, name } };
  const listed = listedInputs(option(metadata, 'inputs'));
  for (const field of fields) readInput(flow, field, owner.props, listed);
  const [inline, url] = [option(metadata, 'template'), plainText(option(metadata, 'templateUrl'))];
  if (inline?.kind === 'words') {
    flow.words.splice(flow.words.indexOf(inline), 1);
    flow.hosts.set(name, readTemplateFlow(flow, owner, inline));
  } else if (url) {
    flow.templateFiles.set(resolve(dirname(flow.source.path), url), (template) =>
      template.exports.set('default', readTemplateFlow(template, owner)),
    );
    flow.hosts.set(name, { kind: 'import', from: `./${url}`, name: 'default', flow });
  }
}

function readInput(
  flow: Flow,
  { entry: field, decorators, setter }: Class['fields'][number],
  props: Expr,
  listed: Map<string, string>,
): void {
  const name = plainText(field.key) ?? '';
  const given = (alias: Expr | undefined) =>
    member(
      props,
      plainText(alias) ?? plainText(option(alias, 'alias')) ?? listed.get(name) ?? name,
    );
  const decorator = callOf(decorators, 'Input');
  const optional = callOf([field.value], 'input', 'model');
  const required = callOf([field.value], 'input.required', 'model.required');
  if (optional)
    field.value = flow.fn(withDefault(given(optional.args[1]), optional.args[0] ?? NOTHING));
  else if (required) field.value = flow.fn(given(required.args[0]));
  else if (!decorator && !listed.has(name)) return;
  else if (setter) setter.given = given(decorator?.args[0]);
  else field.value = withDefault(given(decorator?.args[0]), field.value);
}

/** `inputs: ['field: alias']`, by field. */
function listedInputs(list: Expr | undefined): Map<string, string> {
  const items = list?.kind === 'array' ? list.items : [];
  return new Map(
    items.map((each) => {
      const [name = '', alias] = plainText(option(each, 'name') ?? each)?.split(/\s*:\s*/) ?? [];
      return [name, plainText(option(each, 'alias')) ?? alias ?? name];
    }),
  );
}

/** The first that calls one of these exports of Angular's, under any name that it was imported by. */
function callOf(candidates: Expr[], ...names: string[]): Call | undefined {
  return candidates.find(
    (each): each is Call => each.kind === 'call' && names.includes(exportedName(each)),
  );
}

function exportedName({ callee, flow }: Call): string {
  const [first = '', ...rest] = dottedName(callee).split('.');
  const [origin] = flow.scope.valuesOf(first) ?? [];
  if (origin?.kind !== 'import' || origin.from !== '@angular/core') return '';
  return [...(origin.name === '*' ? [] : [origin.name]), ...rest].join('.');
}

function option(options: Expr | undefined, name: string): Expr | undefined {
  if (options?.kind !== 'object') return undefined;
  return options.entries.findLast(({ key }) => plainText(key) === name)?.value;
}

/** A piece of a `$localize` message can begin with `:meaning|description@@id:`, which isn't shown. */
function withoutMetadata(message: Expr | undefined): Expr | undefined {
  for (const piece of message?.kind === 'join' ? message.parts : [message]) {
    if (piece?.kind !== 'words' || piece.quote !== '`') continue;
    const [metadata = ''] = /^:[^:\\]*:/.exec(piece.flow.code.slice(piece.start, piece.end)) ?? [];
    piece.start += metadata.length;
    piece.value = piece.value.slice(metadata.length);
  }
  return message;
}
