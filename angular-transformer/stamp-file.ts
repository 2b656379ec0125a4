import { insertAll } from '../shared-loc/splice.ts';
import { findInsertions, type Reader } from '../shared-loc/stamp-text.ts';
import type { Stamper } from '../shared-loc/stamper.ts';
import { mayHaveInlineTemplate, readComponentTags } from './read-component.ts';
import { readTemplateTags } from './read-template.ts';

const HOST_ATTRIBUTE = /\bhost\s*:\s*\{|@HostBinding\(/;

/** The reader for a file that Angular's compiler loads, if the file can bear on stamps. */
export function readerFor(path: string, text: string): Reader | undefined {
  if (/\.(?:html?|svg)$/i.test(path)) return readTemplateTags;
  const isSource = /(?<!\.d)\.[cm]?tsx?$/.test(path);
  // A directive has no tags, but its host can have the app's own value of the attribute.
  const mayMatter = isSource && (mayHaveInlineTemplate(text) || HOST_ATTRIBUTE.test(text));
  return mayMatter ? readComponentTags : undefined;
}

/** The text of any file that Angular's compiler loads, with its templates stamped. */
export function stampFile(
  stamper: Stamper,
  path: string,
  text: string,
  enabledByDefault = true,
): string {
  const read = readerFor(path, text);
  return read ? insertAll(text, findInsertions(stamper, read, text, path, enabledByDefault)) : text;
}
