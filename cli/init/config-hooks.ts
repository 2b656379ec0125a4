// Adds the plugin where a config has a function that is handed the bundler's config.

import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import type { Insertion } from '../../shared-loc/splice.ts';
import type { Module } from '../../swc-transform/module.ts';
import {
  addProperty,
  addToList,
  configObjects,
  isFunction,
  settledField,
  Unsafe,
  valueOf,
} from './config-syntax.ts';

const pluginsOf = (config: string) => `[...(${config}.plugins ?? []), locstamp()]`;

/** The plugin goes in as the function's first step, so it doesn't matter how that ends. */
export function addToHook(module: Module, object: SyntaxNode, key: string): Insertion[] {
  const field = settledField(module, object, key);
  if (!field) {
    const hook = `(config) => ({ ...config, plugins: ${pluginsOf('config')} })`;
    return [addProperty(module, object, `${key}: ${hook}`)];
  }
  const hook = valueOf(module, field);
  const body = hook && isFunction(hook) ? child(hook, 'body') : undefined;
  if (!hook || !body) throw new Unsafe(`"${key}" is computed`);
  const [first] = children(hook, 'params');
  // Without the config in hand, it can only give something to be merged into that.
  if (!first)
    return configObjects(module, hook).flatMap((result) =>
      addToList(module, result, ['plugins'], 'locstamp()'),
    );
  const parameter = child(first, 'pat') ?? first;
  if (parameter.type !== 'Identifier') throw new Unsafe(`"${key}" takes its config apart`);

  const config = textOf(parameter);
  const step = `${config}.plugins = ${pluginsOf(config)}`;
  const { start, end } = module.rangeOf(body);
  if (!Array.isArray(body.stmts))
    return [
      { at: start, text: `{ ${step}; return ` },
      { at: end, text: '; }' },
    ];
  const [, comment = '', gap] =
    /^([ \t]*(?:\/\/.*)?)(?:\r?\n)*(\r?\n[ \t]*)/.exec(module.code.slice(start + 1)) ?? [];
  return [{ at: start + 1 + comment.length, text: `${gap ?? ' '}${step};` }];
}
