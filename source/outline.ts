import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Language, Templates } from '../shared-loc/language.ts';
import { readSaved } from '../shared-loc/origin.ts';
import type { Component, Outline } from '../shared-loc/outline.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import { isTemplateFile, languagesOf, templatesOf } from './file-kinds.ts';

/** The component whose markup stands in a file of its own. */
export interface Owner {
  source: SourceFile;
  component: Component;
}

/** A template is its owner's. Any other file is read by each language that claims it. */
export function readOutline(code: string, source: SourceFile, owner: Owner | undefined): Outline {
  const { path } = source;
  const kinds = templatesOf(path);
  const readAs = (templates: Templates | undefined): Outline => ({
    parts: templates ? [templates.read(code, source)] : [],
    components: [],
  });
  if (owner && kinds.length > 0) return readAs(templatesFor(owner.source.path));
  const outlines = readersOf(code, path).map((language) => language.read(code, source));
  if (outlines.length === 0) return readAs(kinds.find((each) => each.adopts(path)));
  return {
    parts: outlines.flatMap(({ parts }) => parts),
    components: outlines.flatMap(({ components }) => components).sort((a, b) => a.start - b.start),
  };
}

/** What could be a template, yet is of no framework that is installed, goes by its extension alone. */
function readersOf(code: string, path: string): Language[] {
  const languages = languagesOf(path);
  const claiming = languages.filter((language) => language.claims?.(code, path) ?? true);
  const isStray = () =>
    isTemplateFile(path) && !templatesOf(path).some((each) => each.adopts(path));
  return claiming.length === 0 && isStray() ? languages : claiming;
}

/** For a file with an extension that templates have too, whether it is a language's own. */
export function standsAlone(code: string, source: SourceFile): boolean {
  return readersOf(code, source.path).length > 0 && !findOwner(source);
}

export function isPageFile(source: SourceFile): boolean {
  const mayBe = languagesOf(source.path).some(({ arePages }) => arePages);
  const code = mayBe ? readSaved(source.path) : undefined;
  return code !== undefined && standsAlone(code, source);
}

/** The kind of template that the components in a file can name. */
function templatesFor(component: string): Templates | undefined {
  return languagesOf(component).find(({ templates }) => templates)?.templates;
}

export function findOwner(template: SourceFile): Owner | undefined {
  for (const source of filesNaming(template)) {
    const component = componentsOf(source).find(
      ({ templateFile }) =>
        templateFile && resolve(dirname(source.path), templateFile) === template.path,
    );
    if (component) return { source, component };
  }
  return undefined;
}

/** Looks in the template's folder and the one above, where components keep their templates. */
export function* filesNaming(template: SourceFile): Generator<SourceFile> {
  for (const up of ['.', '..']) {
    const folder = join(dirname(template.path), up);
    for (const name of readdirSync(folder).filter(templatesFor)) {
      const path = join(folder, name);
      if (readSaved(path)?.includes(basename(template.path)))
        yield { path, file: join(dirname(template.file), up, name).replaceAll('\\', '/') };
    }
  }
}

function componentsOf(source: SourceFile): Component[] {
  try {
    return readOutline(readSaved(source.path) ?? '', source, undefined).components;
  } catch {
    // A broken neighbour is no reason to refuse the template.
    return [];
  }
}
