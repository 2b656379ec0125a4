import { resolve } from 'node:path';
import { stampServed } from '../../html-transform/served/stamp.ts';
import { isRecord } from '../../shared-loc/check-options.ts';
import type { Stamper } from '../../shared-loc/stamper.ts';
import type { Context, Json } from './architect.ts';

/** Makes the function that stamps what Angular has made of a build target's `index`. */
export async function pageStamper(
  stamper: Stamper,
  { index }: Json,
  target: object,
  context: Context,
): Promise<(html: string) => string> {
  const file = isRecord(index) ? index.input : (index ?? (await defaultIndex(target, context)));
  if (typeof file !== 'string') return (html) => html;
  const path = resolve(context.workspaceRoot, file);
  // With SSR, Angular parses the page, and looks for no text in it.
  return (html) => stampServed(stamper, path, html, { isFinal: true });
}

async function defaultIndex(target: object, context: Context): Promise<string> {
  const { root, sourceRoot } = await context.getProjectMetadata(target);
  return `${String(sourceRoot ?? `${String(root || '.')}/src`)}/index.html`;
}
