import { isRecord } from '../../shared-loc/check-options.ts';
import { warnOnce, whyTooOld } from '../../shared-loc/host-versions.ts';
import type { Options } from '../../shared-loc/options.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import { VUE_JSX_SCRIPT } from '../../vue-compiler-hook/queries.ts';
import { withStampTransform, type CompilerOptions } from '../../vue-compiler-hook/transform.ts';

const VUE_LOADER = /(?:^|[\\/])(?:rspack-)?vue-loader(?:$|[\\/](?!node_modules))/;

interface Wiring {
  options: Options;
  /** Stands for the options in caches. */
  key: string;
  inDevelopment: boolean;
}

/**
 * Takes the rules as VueLoaderPlugin leaves them, with vue-loader's options repeated on its
 * helpers, and gives copies in which each has our `NodeTransform`.
 */
export function withVueStamps(rules: unknown[], wiring: Wiring, jsxUse: unknown[]): unknown[] {
  const componentRule = rules.findLastIndex(
    (rule) => isRecord(rule) && [rule.use].flat().some(isVueLoader),
  );
  if (componentRule < 0) return rules;
  const stamper = new Stamper(wiring.options);
  // Vue 2 never calls our hook.
  const tooOld = whyTooOld('vue', stamper.root);
  if (tooOld) warnOnce(tooOld);

  const rewrite = (entry: unknown): unknown => {
    if (Array.isArray(entry)) return entry.map(rewrite);
    if (!isRecord(entry)) return entry;
    if (!isVueLoader(entry)) return entry.use ? { ...entry, use: rewrite(entry.use) } : entry;
    const own = (entry.options ?? {}) as { compilerOptions?: CompilerOptions };
    const compilerOptions = stamping(own.compilerOptions, stamper, wiring);
    return { ...entry, options: { ...own, compilerOptions } };
  };
  // Here it runs after vue-loader has cut the script out, and before the script's own loaders.
  const jsxRule = { resourceQuery: VUE_JSX_SCRIPT, use: jsxUse };
  return rules.map(rewrite).toSpliced(componentRule, 0, jsxRule);
}

function stamping(
  own: CompilerOptions | undefined,
  stamper: Stamper,
  { key, inDevelopment }: Wiring,
): object {
  // Vue caches a component by the text of these options, and our hook's text is always the same.
  const keyed = { ...own, locstamp: `${key} ${inDevelopment}` };
  // thread-loader sends options as JSON. The hook would arrive as `null`, and crash the compiler.
  return { ...withStampTransform(keyed, stamper, inDevelopment), toJSON: () => keyed };
}

function isVueLoader(entry: unknown): boolean {
  return isRecord(entry) && typeof entry.loader === 'string' && VUE_LOADER.test(entry.loader);
}
