import type { Location } from '../shared-loc/browser/location.ts';
import type { ComponentQuery } from '../shared-loc/browser/protocol.ts';
import type { Component } from '../shared-loc/outline.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import type { Document } from './document.ts';
import type { IndexedFile } from './manifest/live-index.ts';
import type { Project } from './project.ts';
import { findDocument, only } from './sites.ts';

export interface Definition {
  source: SourceFile;
  component: Component;
}

/** Where the user's own component is written. The page knows its name, and sometimes its file. */
export function findDefinition(
  project: Project,
  { name, file, near }: ComponentQuery,
  files = (): IndexedFile[] => project.index.refresh().files,
): Definition | undefined {
  const own = file ? findDocument(project, file) : undefined;
  if (own) return definitionIn(own, name);

  // Angular names a file from TypeScript's `rootDir`, which can be any folder below the root.
  const isIt = ({ source, component }: Definition) =>
    component.name === name && (!file || source.file.endsWith(`/${file}`));
  // Most components wrote an element that they stand around, which spares reading the whole project.
  for (const stamped of new Set(near)) {
    const document = findDocument(project, stamped);
    const found =
      document &&
      definitionsOf(document)
        .concat(document.owner ?? [])
        .find(isIt);
    if (found) return found;
  }
  if (file && /^[\\/]|:|\bnode_modules\b/.test(file)) return undefined;
  const written = files().filter(
    ({ source }) => !/\.(?:stories|test|spec)\.\w+$/.test(source.file),
  );
  return only(written.flatMap(definitionsOf).filter(isIt));
}

/** The start of a component's declaration, or else of its file. */
export function locateDefinition(project: Project, query: ComponentQuery): Location | null {
  const document = documentOf(project, query);
  if (!document) return null;
  const { line, column } = document.pointAt(
    definitionIn(document, query.name)?.component.start ?? 0,
  );
  return { file: document.source.file, line, column };
}

function documentOf(project: Project, query: ComponentQuery): Document | undefined {
  const own = query.file ? findDocument(project, query.file) : undefined;
  if (own) return own;
  const found = findDefinition(project, query);
  return found && findDocument(project, found.source.file);
}

/** A file's one component, or the one that is the whole file, can run under any name. */
function definitionIn(
  { source, components, code }: Document,
  name: string,
): Definition | undefined {
  const component =
    only(components.filter((each) => each.name === name)) ??
    only(components) ??
    components.find(({ start, end }) => start === 0 && end === code.length);
  return component && { source, component };
}

function definitionsOf(file: { source: SourceFile; components: Component[] }): Definition[] {
  return file.components.map((component) => ({ source: file.source, component }));
}
