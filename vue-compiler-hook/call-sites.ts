import type { AttributeNode, DirectiveNode, SimpleExpressionNode } from '@vue/compiler-core';
import { fileEncoder } from '../shared-loc/browser/encode.ts';
import { SIMPLE_EXPRESSION, type VueTag } from './read-tags.ts';
import type { TemplateOrigin } from './template-origin.ts';

const COMPONENT = 1;
const DIRECTIVE = 7;
const COMPOUND_EXPRESSION = 8;
const CAN_STRINGIFY = 3;

/** These are no instance of their own. */
const BUILT_IN = /^(?:teleport|suspense)$/i;

const DYNAMIC = /^[cC]omponent$/;

const HOOK = 'onVnodeBeforeMount';
const OWN_HOOK = /(?:vnode-?|vue:)before-?mount$/i;

export interface HoistingContext {
  hoist(expression: string): SimpleExpressionNode;
}

function isComponentCall({ name, node }: VueTag): boolean {
  return node.tagType === COMPONENT && !BUILT_IN.test(name);
}

function isOwnHook(prop: AttributeNode | DirectiveNode): boolean {
  const name = prop.type === DIRECTIVE && (prop.arg as SimpleExpressionNode | undefined)?.content;
  return !!name && OWN_HOOK.test(name);
}

/**
 * Lets the inspector find the tag that called a component. An attribute would fall through to the
 * component's root, or make Vue warn. A vnode hook is neither a prop nor an attribute, and this
 * one does nothing but carry the location.
 */
export function markCallSites(
  tags: VueTag[],
  { source, origin }: TemplateOrigin,
  context: HoistingContext,
): void {
  const encode = fileEncoder(source.file);
  for (const tag of tags) {
    const offset = isComponentCall(tag) ? origin.offsetOf(tag) : undefined;
    if (offset !== undefined) mark(tag, encode(origin.positionOf(offset)), context);
  }
}

/** The nodes have the fields of Vue's own, in their order, so its compiler meets no new shapes. */
function mark({ node, name }: VueTag, site: string, context: HoistingContext): void {
  const loc = { start: node.loc.start, end: node.loc.start, source: '' };
  const tag = DYNAMIC.test(name) ? '' : `, locstampTag: ${JSON.stringify(name)}`;
  const hook = `Object.assign(() => {}, { locstampSite: "${site}"${tag} })`;
  // Vue makes a list of two like props, and warns if the user's is unset. It merges objects better.
  const merges = node.props.some(isOwnHook);
  const value = context.hoist(merges ? `{ ${HOOK}: ${hook} }` : hook);
  const directive: DirectiveNode = {
    type: DIRECTIVE,
    name: 'bind',
    rawName: merges ? 'v-bind' : `:${HOOK}`,
    // As a compound expression it is spared the `_ctx.` that a plain name would get.
    exp: { type: COMPOUND_EXPRESSION, loc, children: [value] },
    arg: merges
      ? undefined
      : { type: SIMPLE_EXPRESSION, loc, content: HOOK, isStatic: true, constType: CAN_STRINGIFY },
    modifiers: [],
    loc,
  };
  node.props.push(directive);
}
