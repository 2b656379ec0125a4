// The kinds of data file, each read into a flow as a bundler would import it.

import { extname } from 'node:path';
import { plainText, type Expr } from '../../../shared-loc/flow/expr.ts';
import type { Flow } from '../../../shared-loc/flow/flow.ts';
import { readJson, readJson5 } from './json.ts';
import { readYaml } from './yaml.ts';

const READERS = new Map<string, (flow: Flow) => Expr | undefined>([
  ['.json', readJson],
  ['.jsonc', readJson],
  ['.json5', readJson5],
  ['.yaml', readYaml],
  ['.yml', readYaml],
]);

export function isDataFile(path: string): boolean {
  return READERS.has(extname(path).toLowerCase());
}

/** Gives `undefined` for a file that doesn't parse. */
export function readData(flow: Flow): Flow | undefined {
  const value = READERS.get(extname(flow.source.path).toLowerCase())?.(flow);
  if (!value) return undefined;
  for (const each of value.kind === 'object' ? value.entries : [])
    flow.exports.set(plainText(each.key) ?? 'default', each.value);
  flow.exports.set('default', value);
  return flow;
}
