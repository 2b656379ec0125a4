import { isDevelopment, readOptions, type Options } from '../shared-loc/options.ts';
import { Stamper } from '../shared-loc/stamper.ts';
import { createNodeTransform, type NodeTransform } from './transform.ts';

export type { NodeTransform, Options };

/** The hook for Vue's `compilerOptions.nodeTransforms`. */
export function locstamp(options?: Options): NodeTransform {
  return createNodeTransform(new Stamper(readOptions(options)), isDevelopment);
}

export default locstamp;
