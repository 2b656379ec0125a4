import { basename } from 'node:path';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['plugins']>[number];

const FOOTER = 'module.exports = Object.assign(module.exports.default, module.exports);\n';

/**
 * Makes a CommonJS entry its own default export. Next finds a plugin that a config names by
 * `require`'s rules, and then loads it by `import`, which knows no `default` of such a file.
 */
export function callableEntry(file: string): Plugin {
  return {
    name: 'callable-entry',
    renderChunk: (code, { path }) =>
      basename(path) === file ? { code: code + FOOTER } : undefined,
  };
}
