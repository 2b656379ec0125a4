import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { readComponentOutline } from '../angular-transformer/outline.ts';
import { readTemplateTags } from '../angular-transformer/read-template.ts';
import { resolveFrom } from '../shared-loc/load.ts';
import { readSaved } from '../shared-loc/origin.ts';
import { wholeFileComponent, type Component, type Outline } from '../shared-loc/outline.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import { readSvelteTags } from '../svelte-preprocess/read-tags.ts';
import { readJsxOutline } from '../swc-transform/outline.ts';
import { readExternalTemplate, readVueOutline } from '../vue-compiler-hook/outline.ts';

/** The component whose markup stands in a file of its own. */
export interface Owner {
  source: SourceFile;
  component: Component;
}

export const TEMPLATE_FILE = /\.(?:html?|svg|pug)$/i;

const NOTHING: Outline = { parts: [], components: [] };

/** Picks the reader for a file. A new language is one more line here. */
export function readOutline(code: string, source: SourceFile, owner: Owner | undefined): Outline {
  const { path } = source;
  if (path.endsWith('.vue')) return readVueWithJsx(code, path);
  if (path.endsWith('.svelte')) {
    return {
      parts: [{ syntax: 'svelte', tags: readSvelteTags(code, source) }],
      components: [wholeFileComponent(code, path)],
    };
  }
  if (TEMPLATE_FILE.test(path)) {
    const isVue = owner
      ? owner.source.path.endsWith('.vue')
      : path.endsWith('.pug') || !hasAngular(path);
    const part = isVue
      ? readExternalTemplate(code, path)
      : { syntax: 'angular' as const, tags: readTemplateTags(code, source) };
    return { parts: [part], components: [] };
  }
  if (/\.[cm]?ts$/.test(path))
    return /@[\w.]+\(\s*\{[^]*\btemplate(?:Url)?\b/.test(code)
      ? readComponentOutline(code, source)
      : NOTHING;
  return /\.(?:[cm]?jsx?|tsx)$/.test(path) && code.includes('<')
    ? readJsxOutline(code, path)
    : NOTHING;
}

export function hasAngular(path: string): boolean {
  return [path, import.meta.url].some((from) => resolveFrom(from, '@angular/compiler'));
}

function readVueWithJsx(code: string, path: string): Outline {
  const { parts, components, jsxScripts } = readVueOutline(code, path);
  // Spaces in place of the other blocks keep every offset.
  const inScripts = jsxScripts.flatMap(
    ({ start, end, lang }) =>
      readJsxOutline(' '.repeat(start) + code.slice(start, end), `${path}.${lang}`).parts,
  );
  return { parts: [...parts, ...inScripts], components };
}

/** Looks in the template's folder and the one above, where components keep their templates. */
export function findOwner(template: SourceFile): Owner | undefined {
  for (const up of ['.', '..']) {
    const folder = join(dirname(template.path), up);
    for (const name of readdirSync(folder).filter((each) => /\.(?:ts|vue)$/.test(each))) {
      const source = {
        path: join(folder, name),
        file: join(dirname(template.file), up, name).replaceAll('\\', '/'),
      };
      const component = componentsOf(source, basename(template.path)).find(
        ({ templateFile }) => templateFile && resolve(folder, templateFile) === template.path,
      );
      if (component) return { source, component };
    }
  }
  return undefined;
}

function componentsOf(source: SourceFile, mentioning: string): Component[] {
  const code = readSaved(source.path);
  try {
    return code?.includes(mentioning) ? readOutline(code, source, undefined).components : [];
  } catch {
    // A broken neighbour is no reason to refuse the template.
    return [];
  }
}
