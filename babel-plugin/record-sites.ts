import type { PluginAPI } from '@babel/core';
import type * as Babel from '@babel/types';
import { RECORDER } from '../shared-loc/browser/recorded-sites.ts';
import type { SitePlan } from '../shared-loc/jsx/call-sites.ts';
import { VUE_HOOK } from '../shared-loc/jsx/calls.ts';
import type { BabelTag } from './read-tags.ts';

/** Does to the tree what `siteInsertions` does to a text. */
export function recordSites(
  { types, template }: PluginAPI,
  program: Babel.Program,
  { roots, hooks, ending }: SitePlan<BabelTag>,
): void {
  const recorder = () => types.identifier(RECORDER);
  const keys = new Map<unknown, string>(roots.map(({ root, key }) => [root, key]));
  const wrapped = (node: unknown): unknown => {
    const key = keys.get(node);
    if (key === undefined) return node;
    keys.delete(node);
    const list = types.arrayExpression([node as Babel.Expression]);
    const reduce = types.memberExpression(list, types.identifier('reduce'));
    return types.callExpression(reduce, [recorder(), types.stringLiteral(key)]);
  };
  types.traverseFast(program, (node) => {
    const fields = node as unknown as Record<string, unknown>;
    for (const name of keys.size > 0 ? (types.VISITOR_KEYS[node.type] ?? []) : []) {
      const value = fields[name];
      if (Array.isArray(value)) value.forEach((each, index) => (value[index] = wrapped(each)));
      else if (value) fields[name] = wrapped(value);
    }
  });
  for (const { tag, site } of hooks) {
    const hook = types.callExpression(
      recorder(),
      [site, tag.name].map((text) => types.stringLiteral(text)),
    );
    tag.opening.attributes.push(
      types.jsxAttribute(types.jsxIdentifier(VUE_HOOK), types.jsxExpressionContainer(hook)),
    );
  }
  program.body.push(...template.statements.ast(ending));
}
