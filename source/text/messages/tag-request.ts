// What a message's tag asks its library for.

import { member, type Expr } from '../../../shared-loc/flow/expr.ts';
import type { Context, Lookup, Thunk } from '../values.ts';
import type { Pattern } from './keys.ts';
import { requestFor, type Request, type Translator } from './request.ts';
import type { TagMessage } from './tags.ts';
import { childOf } from './tree.ts';

/**
 * Gives `undefined` for a component of the user's own, which is followed like any other.
 * @param madeFor Finds out what a `t` that the tag is handed was made for.
 */
export function requestOfTag(
  { tag: { flow, type }, props: written }: TagMessage,
  context: Context,
  lookup: Lookup,
  madeFor: (t: Thunk) => Translator | undefined,
): Request | undefined {
  const props = { expr: written, context };
  const prop = (name: string) => childOf(props, name, lookup);
  const [directive] = prop('v-t');
  const [path] = directive ? [...childOf(directive, 'path', lookup), directive] : prop('keypath');
  if (path)
    return requestFor({ library: 'vue-i18n', flow }, 't', [path, directive ?? props], lookup);
  if (type && lookup.values({ expr: type, context }).some(({ expr }) => expr.kind === 'function'))
    return undefined;

  const [t] = prop('t');
  const translator = (t && madeFor(t)) ?? { library: 'i18next', flow, isStray: !!t };
  const [content] = prop('children');
  const [key] = [...prop('i18nKey'), ...prop('defaults')];
  const options = [props, ...prop('values'), ...prop('tOptions')];
  const named = key ?? { expr: member(written, 'children'), context };
  const request = requestFor(translator, 'tag', [named, ...options], lookup);
  return {
    ...request,
    keys: !key && content?.expr.kind === 'join' ? [keyOf(content.expr)] : request.keys,
    showsKey: !content && prop('defaults').length === 0,
    defaults: content ? prop('defaults') : [...prop('defaults'), named].slice(0, 1),
  };
}

/** With no other key it is the content, with its tags as numbers and its values as placeholders. */
function keyOf({ parts }: Extract<Expr, { kind: 'join' }>): Pattern {
  const texts = parts.flatMap((part) => (part.kind === 'words' ? part.value : []));
  return parts[0]?.kind === 'words' ? [...texts, ''] : ['', ...texts, ''];
}
