import type { File, PluginAPI } from '@babel/core';
import { declare } from '@babel/helper-plugin-utils';
import { isOlder, tooOld, warnOnce } from '../shared-loc/host-versions.ts';
import { withCallSites } from '../shared-loc/jsx/call-sites.ts';
import { isDevelopment, readOptions, type Options } from '../shared-loc/options.ts';
import { readSaved } from '../shared-loc/origin.ts';
import { Stamper } from '../shared-loc/stamper.ts';
import { readTags } from './read-tags.ts';
import { recordSites } from './record-sites.ts';

export type { Options };

const BUNDLERS = /loader|metro|vite|rolldown/;

const plugin = declare<object, Options | undefined>((api, options) => {
  if (isOlder(api.version, '7')) {
    if (isDevelopment()) warnOnce(tooOld('babel-core', api.version));
    return { name: 'locstamp', visitor: {} };
  }
  const checked = readOptions(options);
  const inDevelopment = isDevelopment(api.env());
  // A library that is built with Babel alone must gain no code.
  const isBundled = api.caller((caller) => BUNDLERS.test(caller?.name ?? ''));
  const stampers = new Map<string | undefined, Stamper>();

  return {
    name: 'locstamp',
    // `pre` runs before every visitor, so no preset has compiled or copied the JSX yet.
    pre(file) {
      const root = file.opts.root ?? undefined;
      const others = (file.opts.plugins as { key?: string }[]).map(({ key = '' }) => key);
      const stamper =
        stampers.get(root) ??
        new Stamper(withCallSites(checked, inDevelopment && isBundled, others), root);
      stampers.set(root, stamper);
      stampFile(api, file, stamper, inDevelopment);
    },
    visitor: {},
  };
});

// Babel's types stay out of the signature, so that it fits 7 and 8 and needs neither installed.
/** The Babel plugin: `{ "plugins": ["locstamp/babel"] }`. */
export default function locstamp(
  babel: object,
  options?: Options,
): { name: string; visitor: object } {
  return plugin(babel as PluginAPI, options, '') as { name: string; visitor: object };
}

function stampFile(api: PluginAPI, file: File, stamper: Stamper, inDevelopment: boolean): void {
  const { types } = api;
  const source = stamper.accept(file.opts.filename, inDevelopment);
  if (!source) return;
  // `transformFromAst` can be called without the text.
  const code = file.code || (readSaved(source.path) ?? '');
  const tags = stamper.read(source, code, () =>
    readTags(types, file.ast.program, code, source, stamper.options),
  );
  if (!tags) return;
  const { stamps, sites } = stamper.additions(source, code, tags);
  if (sites) recordSites(api, file.ast.program, sites);
  for (const { tag, name, value } of stamps) {
    const literal = types.stringLiteral(value);
    // Without `raw`, the generator writes backslash escapes, which JSX would take literally.
    literal.extra = { raw: `"${value}"`, rawValue: value };
    tag.opening.attributes.push(types.jsxAttribute(types.jsxIdentifier(name), literal));
  }
}
