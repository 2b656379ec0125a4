// The components and directives that show a message: `<Trans>`, `<i18n-t>` and `v-t`. What such a tag
// shows is not its content, and neither is what the tags in a rich message show.

import {
  entry,
  member,
  object,
  plainText,
  type Call,
  type Expr,
  type Markup,
  type ObjectExpr,
} from '../../../shared-loc/flow/expr.ts';
import type { Flow } from '../../../shared-loc/flow/flow.ts';

/** What a stand-in call stands for. */
export interface TagMessage {
  tag: Markup;
  /** The tag's, as they are written. */
  props: ObjectExpr;
  /** What the stand-in has replaced. */
  written: Expr;
}

const VUE_TAG = /^(?:i18n-t|I18nT|i18n|Translation)$/;

const standIns = new WeakMap<Call, TagMessage>();

export const tagMessageOf = (call: Call) => standIns.get(call);

export const hasProp = ({ entries }: ObjectExpr, name: string) =>
  entries.some(({ key }) => plainText(key) === name);

/** Puts a call in the place of each content that a message replaces. */
export function linkMessages(flow: Flow): Flow {
  for (const tag of flow.tags.values()) {
    const isTrans = tag.name === 'Trans' || hasProp(tag.props, 'i18nKey');
    const isVue =
      hasProp(tag.props, 'v-t') || (VUE_TAG.test(tag.name) && hasProp(tag.props, 'keypath'));
    if (!isTrans && !isVue) continue;
    const props = object(...tag.props.entries);
    for (const each of isTrans ? [tag, ...tagsIn(props)] : [tag])
      replace(each, 'children', tag, props);
    if (hasProp(props, 'defaults')) replace(tag, 'defaults', tag, props);
  }
  for (const call of flow.calls) {
    const [{ callee }, tags] = [call, call.args[1]];
    if (callee.kind !== 'member' || plainText(callee.key) !== 'rich' || tags?.kind !== 'object')
      continue;
    for (const { value } of tags.entries) if (value.kind === 'function') value.given = call;
  }
  return flow;
}

function replace(shower: Markup, name: string, tag: Markup, props: ObjectExpr): void {
  const { flow } = tag;
  const call: Call = { kind: 'call', callee: flow.fn(), args: [], flow };
  standIns.set(call, { tag, props, written: member(object(...shower.props.entries), name) });
  shower.props.entries.push(entry(name, call));
}

function tagsIn(expr: Expr): Markup[] {
  if (expr.kind === 'markup') return [expr, ...tagsIn(expr.props)];
  if (expr.kind === 'object') return expr.entries.flatMap(({ value }) => tagsIn(value));
  return (expr.kind === 'join' ? expr.parts : expr.kind === 'array' ? expr.items : []).flatMap(
    tagsIn,
  );
}
