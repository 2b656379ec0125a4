import { dirname, join } from 'node:path';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { CreatedStory, StoryRequest } from '../../shared-loc/browser/protocol.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import { positionsIn } from '../../shared-loc/positions.ts';
import { toSourceFile, type SourceFile } from '../../shared-loc/source-file.ts';
import { Unreadable } from '../../shared-loc/tag.ts';
import { Module } from '../../swc-transform/module.ts';
import { Document } from '../document.ts';
import { rewriteFile } from '../files/rewrite.ts';
import type { Definition } from '../definitions.ts';
import type { Project } from '../project.ts';
import { isScript, newStoriesFile, requireDefinition, storiesFilesOf } from './find-component.ts';
import { StoryImports } from './story-imports.ts';
import { conventionsFor, type Conventions } from './storybook.ts';
import { indent, writeValue, type ArgsWriter } from './write-args.ts';

/** Writes a CSF 3 story beside a component: in a new file, or at the end of the one that it has. */
export async function createStory(project: Project, request: StoryRequest): Promise<CreatedStory> {
  const definition = requireDefinition(project, request.component);
  const { component, source } = definition;
  if (!component.exportedAs)
    throw new LocstampError(
      'REFUSED',
      `${source.file} does not export ${component.name}. Export it, and try again.`,
    );
  const conventions = conventionsFor(definition, project.workspace);
  const target = targetOf(project, definition, conventions);

  const omitted: string[] = [];
  let name = '';
  const after = await rewriteFile(target, (before) => {
    const module = parse(before?.trim() ? before : headOf(definition, conventions), target);
    const imports = new StoryImports(module, target.path);
    name = imports.freeName(exportName(request.name));
    const writer: ArgsWriter = {
      quote: (text) => module.quote(text),
      spy: () => imports.use(conventions.test, 'fn', 'fn'),
      component: (child) => importChild(project, request.caller, child, imports),
      snippet: () => imports.use('svelte', 'createRawSnippet', 'createRawSnippet'),
      isTyped: /\.tsx?$/.test(target.path),
      allowsJsx: !target.path.endsWith('.ts'),
      omitted,
    };
    const args = writeValue({ kind: 'object', entries: request.args }, '', writer);
    const story = storyText(module.code, name, `args: ${args},`, request.providers).replaceAll(
      '\n',
      module.newline,
    );
    return parse(imports.addTo(module.code + story), target).code;
  });
  const at = after.lastIndexOf(`export const ${name}`);
  return { name, loc: { file: target.file, ...positionsIn(after)(at) }, omitted };
}

function targetOf(
  project: Project,
  definition: Definition,
  { extension }: Conventions,
): SourceFile {
  // Both pass the workspace's gate: a new file lies beside one that has.
  const source = project.sourceFile(definition.source.path);
  const existing = storiesFilesOf({ ...definition, source }).find(isScript);
  if (existing) return project.sourceFile(existing);
  const path = newStoriesFile({ ...definition, source }, extension);
  return toSourceFile(path, project.root) ?? { path, file: path };
}

function parse(code: string, { file }: SourceFile): Module {
  try {
    return new Module(code, file);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new LocstampError(
      'UNREADABLE',
      `${file}:${error.position.line}: ${error.message}. Nothing was written.`,
    );
  }
}

function headOf(
  { component: { name, exportedAs }, source }: Definition,
  { isTyped, isClass, types }: Conventions,
): string {
  const local = /^(?:Meta|Story|StoryObj)$|^\d/.test(name) ? `The${name}` : name;
  const clause =
    exportedAs === 'default'
      ? local
      : `{ ${exportedAs === local ? local : `${exportedAs} as ${local}`} }`;
  const from = new Module('', 'a.js').quote(
    `./${source.path.slice(join(dirname(source.path), '/').length).replace(/\.[jt]sx?$/, '')}`,
  );
  const component = `import ${clause} from ${from};\n`;
  if (!isTyped) return `${component}\nexport default { component: ${local} };\n`;
  const meta = isClass
    ? `const meta: Meta<${local}> = { component: ${local} };`
    : `const meta = { component: ${local} } satisfies Meta<typeof ${local}>;`;
  return `import type { Meta, StoryObj } from '${types}';\n${component}\n${meta}\n\nexport default meta;\ntype Story = StoryObj<${isClass ? local : 'typeof meta'}>;\n`;
}

function storyText(code: string, name: string, args: string, providers: string[]): string {
  const names = providers.filter((provider) => /^[\w .$/@-]{1,60}$/.test(provider));
  const comment =
    names.length > 0
      ? `// In the app it stands inside these, and may need them as decorators: ${names.join(', ')}.\n`
      : '';
  const body = `{\n${indent(args)}\n}`;
  const value = /\bmeta\.story\(/.test(code)
    ? ` = meta.story(${body})`
    : `${/^(?:export )?type Story\b/m.test(code) ? ': Story' : ''} = ${body}`;
  return `${code.endsWith('\n') ? '' : '\n'}\n${comment}export const ${name}${value};\n`;
}

function exportName(typed: string): string {
  const name = (typed.match(/[\p{L}\d]+/gu) ?? [])
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .slice(0, 60);
  return /^\p{L}/u.test(name) ? name : `Example${name}`;
}

/** A child is known as the file that wrote it knows it: by an import, or as one of its own exports. */
function importChild(
  project: Project,
  caller: string | undefined,
  name: string,
  imports: StoryImports,
): string | undefined {
  if (!caller) return undefined;
  const source = project.sourceFile(caller);
  const found = new Module(readSaved(source.path) ?? '', source.path).imports.find(
    ({ local, imported }) => local === name || imported === name,
  );
  if (found)
    return imports.use(imports.rebase(found.from, source.path), found.imported, found.local);
  const own = Document.read(source).components.find(
    (component) => component.name === name,
  )?.exportedAs;
  return own && imports.use(imports.specifierOf(source.path).replace(/\.[jt]sx?$/, ''), own, name);
}
