import { warnOnce, whyTooOld } from '../shared-loc/host-versions.ts';
import { isDevelopment, readOptions, type Options } from '../shared-loc/options.ts';
import { Stamper } from '../shared-loc/stamper.ts';
import { createNodeTransform, type NodeTransform } from './transform.ts';

export type { NodeTransform, Options };

/** The hook for Vue's `compilerOptions.nodeTransforms`. */
export function locstamp(options?: Options): NodeTransform {
  const stamper = new Stamper(readOptions(options));
  // Vue 2 never calls the hook, so this is the only moment to say so.
  const tooOld = (stamper.options.enabled ?? isDevelopment()) && whyTooOld('vue', stamper.root);
  if (tooOld) warnOnce(tooOld);
  return createNodeTransform(stamper, isDevelopment);
}

export default locstamp;
