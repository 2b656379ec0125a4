import type { File, PluginAPI } from '@babel/core';
import { declare } from '@babel/helper-plugin-utils';
import { isOlder, tooOld, warnOnce } from '../shared-loc/host-versions.ts';
import { isDevelopment, readOptions, type Options } from '../shared-loc/options.ts';
import { readSaved } from '../shared-loc/origin.ts';
import { Stamper } from '../shared-loc/stamper.ts';
import { readTags } from './read-tags.ts';

export type { Options };

const plugin = declare<object, Options | undefined>((api, options) => {
  if (isOlder(api.version, '7')) {
    if (isDevelopment()) warnOnce(tooOld('babel-core', api.version));
    return { name: 'locstamp', visitor: {} };
  }
  const checked = readOptions(options);
  const inDevelopment = isDevelopment(api.env());
  const stampers = new Map<string | undefined, Stamper>();

  return {
    name: 'locstamp',
    // `pre` runs before every visitor, so no preset has compiled or copied the JSX yet.
    pre(file) {
      const root = file.opts.root ?? undefined;
      const stamper = stampers.get(root) ?? new Stamper(checked, root);
      stampers.set(root, stamper);
      stampFile(api.types, file, stamper, inDevelopment);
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

function stampFile(
  types: PluginAPI['types'],
  file: File,
  stamper: Stamper,
  inDevelopment: boolean,
): void {
  const source = stamper.accept(file.opts.filename, inDevelopment);
  if (!source) return;
  // `transformFromAst` can be called without the text.
  const code = file.code || (readSaved(source.path) ?? '');
  const tags = stamper.read(source, code, () =>
    readTags(types, file.ast.program, code, source.file, stamper.options),
  );
  if (!tags) return;
  for (const { tag, name, value } of stamper.stamps(source, code, tags)) {
    const literal = types.stringLiteral(value);
    // Without `raw`, the generator writes backslash escapes, which JSX would take literally.
    literal.extra = { raw: `"${value}"`, rawValue: value };
    tag.opening.attributes.push(types.jsxAttribute(types.jsxIdentifier(name), literal));
  }
}
