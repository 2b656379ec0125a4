// What the languages make of a file's name.

import type { Language, Templates } from '../shared-loc/language.ts';
import { LANGUAGES } from './languages.ts';

/** The languages whose own file this can be. */
export function languagesOf(path: string): Language[] {
  const extension = extensionOf(path);
  return LANGUAGES.filter(({ extensions }) => extensions.includes(extension));
}

/** Whether this is some language's own file, in whichever case its name is written. */
export function isComponentFile(path: string): boolean {
  return languagesOf(path.toLowerCase()).length > 0;
}

/** The kinds of template that this file can be. */
export function templatesOf(path: string): Templates[] {
  const extension = extensionOf(path).toLowerCase();
  return LANGUAGES.flatMap(({ templates }) =>
    templates?.extensions.includes(extension) ? templates : [],
  );
}

export function isTemplateFile(path: string): boolean {
  return templatesOf(path).length > 0;
}

/** Whether a stamp can point into this file. */
export function isSourceFile(path: string): boolean {
  return isComponentFile(path) || isTemplateFile(path);
}

function extensionOf(path: string): string {
  return path.slice(path.lastIndexOf('.'));
}
