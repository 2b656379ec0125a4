import { basename } from 'node:path';
import type { Language } from '../shared-loc/language.ts';
import { resolveFrom } from '../shared-loc/load.ts';
import { readTemplateFlow } from './flow/markup.ts';
import { readScriptFlow } from './flow/script.ts';
import { NO_OWNER } from './flow/template.ts';
import { readComponentOutline } from './outline.ts';
import { readTemplateTags } from './read-template.ts';
import { angularSyntax } from './syntax.ts';

/** It has no `modules`: Angular's compiler reads the files itself, through our host. */
export const angular: Language = {
  extensions: ['.ts', '.mts', '.cts'],
  // Other libraries have decorators too, and their projects may have no TypeScript to read them with.
  claims: (code) =>
    /@Component\b|@angular\/core/.test(code) && /@[\w.]+\(\s*\{[^]*\btemplate(?:Url)?\b/.test(code),
  read: readComponentOutline,
  readFlow: readScriptFlow,
  templates: {
    extensions: ['.html', '.htm', '.svg'],
    read: (code, source) => ({ syntax: angularSyntax, tags: readTemplateTags(code, source) }),
    readFlow: (flow) => void readTemplateFlow(flow, NO_OWNER),
    adopts: hasAngular,
    isScanned: (path) =>
      /\.html?$/i.test(path) && basename(path) !== 'index.html' && hasAngular(path),
  },
  stories: { packages: ['angular-vite', 'angular'], isTyped: () => true, isClass: true },
};

function hasAngular(path: string): boolean {
  return [path, import.meta.url].some((from) => resolveFrom(from, '@angular/compiler'));
}
