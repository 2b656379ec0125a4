import type { AttributeNode, DirectiveNode, SimpleExpressionNode } from '@vue/compiler-core';
import { fileEncoder } from '../shared-loc/browser/encode.ts';
import { SIMPLE_EXPRESSION, type VueTag } from './read-tags.ts';
import type { TemplateOrigin } from './template-origin.ts';

const COMPONENT = 1;
const DIRECTIVE = 7;
const COMPOUND_EXPRESSION = 8;
const CAN_STRINGIFY = 3;

/** These hand their vnode's hooks on to a child, or are no instance of their own. */
const BUILT_IN = /^(?:base-?transition|transition(?:-?group)?|keep-?alive|teleport|suspense)$/i;

const OWN_HOOK = /(?:vnode-?|vue:)before-?mount$/i;

export interface HoistingContext {
  hoist(expression: string): SimpleExpressionNode;
}

function isComponentCall({ name, node }: VueTag): boolean {
  return node.tagType === COMPONENT && !BUILT_IN.test(name) && !node.props.some(isOwnHook);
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
function mark({ node }: VueTag, site: string, context: HoistingContext): void {
  const loc = { start: node.loc.start, end: node.loc.start, source: '' };
  const hook = context.hoist(`Object.assign(() => {}, { locstampSite: "${site}" })`);
  const directive: DirectiveNode = {
    type: DIRECTIVE,
    name: 'bind',
    rawName: ':onVnodeBeforeMount',
    // As a compound expression it is spared the `_ctx.` that a plain name would get.
    exp: { type: COMPOUND_EXPRESSION, loc, children: [hook] },
    arg: {
      type: SIMPLE_EXPRESSION,
      loc,
      content: 'onVnodeBeforeMount',
      isStatic: true,
      constType: CAN_STRINGIFY,
    },
    modifiers: [],
    loc,
  };
  node.props.push(directive);
}
