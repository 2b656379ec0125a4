import { VERSION } from '../shared-loc/version.ts';
import { isDevelopment, readOptions, type Options } from '../shared-loc/options.ts';
import type { SourceMap, StampResult } from '../shared-loc/splice.ts';
import { stampDirectly } from '../shared-loc/stamp-text.ts';
import { Stamper } from '../shared-loc/stamper.ts';
import { stampingHost } from './compiler-host.ts';
import type { CompilerHost, Transformer } from './host-types.ts';
import { readComponentTags } from './read-component.ts';
import { readTemplateTags } from './read-template.ts';
import { transformerFor } from './transformer.ts';

export type { CompilerHost, Options, SourceMap, StampResult };

/** Stamps an HTML template. Gives `null` when nothing changes. */
export function stampTemplate(
  code: string,
  filename: string,
  options?: Options,
): StampResult | null {
  return stampDirectly(readTemplateTags, code, filename, options);
}

/** Stamps the inline templates of a TypeScript file. Gives `null` when nothing changes. */
export function stampComponent(
  code: string,
  filename: string,
  options?: Options,
): StampResult | null {
  return stampDirectly(readComponentTags, code, filename, options);
}

/** A transformer for inline templates under JIT. For AOT, use `wrapCompilerHost`. */
export function createTransformer(options?: Options): Transformer {
  return transformerFor(new Stamper(readOptions(options)), isDevelopment);
}

/** A host that gives `@angular/compiler-cli` stamped templates, inline and external. */
export function wrapCompilerHost<T extends CompilerHost>(host: T, options?: Options): T {
  return stampingHost(host, new Stamper(readOptions(options)), isDevelopment);
}

// `name`, `version` and `factory` are what ts-jest asks of a module in `astTransformers`.

export const name = 'locstamp';

/** Part of Jest's cache key. */
export const version: string = VERSION;

/** On by default: to list it in a Jest config is to ask for stamps in tests. */
export function factory(
  compiler: { configSet?: { rootDir?: string } },
  options?: Options,
): Transformer {
  return transformerFor(new Stamper(readOptions(options), compiler.configSet?.rootDir), () => true);
}
