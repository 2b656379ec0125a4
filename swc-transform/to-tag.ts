import type { HasSpan, JSXAttributeOrSpread, JSXOpeningElement, Span } from '@swc/types';
import { jsxName, type SyntaxNode } from '../shared-loc/jsx/syntax.ts';
import { skipTrivia } from '../shared-loc/script/trivia.ts';
import type { Attribute, Tag } from '../shared-loc/tag.ts';
import type { Element } from './partial-tree.ts';

export function toTag(
  { opening, span }: Element,
  code: string,
  toOffset: (position: number) => number,
): Tag {
  const attributes: Attribute[] = [];
  for (const node of opening.attributes) {
    if (node.type !== 'JSXAttribute') continue;
    const name = jsxName(node.name as unknown as SyntaxNode);
    attributes.push({ name, start: toOffset(node.span.start), end: toOffset(node.span.end) });
  }
  const last = opening.attributes.at(-1);
  const lastEnd = toOffset(lastSpan(opening, last).end);
  return {
    name: jsxName(opening.name as unknown as SyntaxNode),
    kind: 'other',
    // After an HTML comment, the span starts with the comment.
    start: skipTrivia(code, toOffset(span.start)),
    end: toOffset(span.end),
    insertAt: last?.type === 'SpreadElement' ? afterClosingBrace(code, lastEnd) : lastEnd,
    attributes,
    parent: undefined,
  };
}

function lastSpan(opening: JSXOpeningElement, last: JSXAttributeOrSpread | undefined): Span {
  const node =
    last?.type === 'SpreadElement'
      ? last.arguments
      : (last ?? opening.typeArguments ?? opening.name);
  // Older versions give a dotted or namespaced name no span of its own.
  const { span, property, name } = node as Partial<HasSpan & { property: HasSpan; name: HasSpan }>;
  return (span ?? property?.span ?? name?.span) as Span;
}

/** A spread has no span, only its argument has. */
function afterClosingBrace(code: string, argumentEnd: number): number {
  // Flow's `(value: Type)` leaves more than comments behind the argument.
  return code.indexOf('}', skipTrivia(code, argumentEnd)) + 1;
}
