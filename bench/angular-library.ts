// Compiles Angular Material from its own sources, ahead of time, as one program.

import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type TypeScript from 'typescript';
import { PACKAGES, sourcesInMaps } from '../test-fixtures/support/corpus/packages.ts';
import { listFiles, writeFiles } from '../test-fixtures/support/files.ts';
import { installProject, readPackageJson } from '../test-fixtures/support/install.ts';
import { checkout } from '../test-fixtures/support/paths.ts';
import type { Compile } from './hosts.ts';
import { ours } from './tools.ts';

/** Makes a project that holds the library's sources and what they import, and gives its path. */
export async function installLibrary(): Promise<string> {
  const { devDependencies } = readPackageJson(join(checkout, 'test-fixtures/apps/angular'));
  const { version } = PACKAGES['@angular/material'];
  const project = await installProject('bench-angular', {
    devDependencies: {
      ...devDependencies,
      '@angular/forms': devDependencies['@angular/core'],
      '@angular/cdk': version,
      '@angular/material': version,
    },
  });
  const sources = sourcesInMaps(join(project, 'node_modules/@angular/material'));
  for (const [path, text] of Object.entries(sources)) {
    if (!path.includes('/testing/')) writeFiles(project, compilable(path, text));
  }
  return project;
}

/** The maps hold no style sheets, and no index files through which entry points import each other. */
function compilable(path: string, text: string): Record<string, string> {
  const sheets = [...text.matchAll(/'([\w./-]+\.css)'/g)].map(([, sheet = '']) => [
    join(dirname(path), sheet),
    '',
  ]);
  const toLibrary = '../'.repeat(path.split('/').length - 'src/material/file'.split('/').length);
  const linked = text.replace(
    new RegExp(`from '${toLibrary.replaceAll('.', '\\.')}([\\w-]+)'`, 'g'),
    "from '@angular/material/$1'",
  );
  return { ...Object.fromEntries(sheets), [path]: linked };
}

export async function compileLibrary(project: string): Promise<Compile> {
  const fromProject = createRequire(join(project, 'package.json'));
  const ng = fromProject('@angular/compiler-cli');
  const ts: typeof TypeScript = fromProject('typescript');
  const options = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    experimentalDecorators: true,
    skipLibCheck: true,
    strictTemplates: true,
  };
  const rootNames = listFiles(join(project, 'src'))
    .filter((path) => path.endsWith('.ts'))
    .map((path) => join(project, 'src', path));

  let outputs: string[] = [];
  const plain = withDeclarationsKept(ng.createCompilerHost({ options }));
  plain.writeFile = (_, text) => outputs.push(text);
  const { wrapCompilerHost } =
    await ours<typeof import('../angular-transformer/index.ts')>('angular');
  const stamping = wrapCompilerHost(plain, { enabled: true, root: project });

  return (stamped) => {
    outputs = [];
    const program = ng.createProgram({ rootNames, options, host: stamped ? stamping : plain });
    // Angular would pass over a component with an error, and so seem quicker.
    const errors = [...program.getNgStructuralDiagnostics(), ...program.getNgSemanticDiagnostics()];
    if (errors.length > 0) throw new Error(ng.formatDiagnostics(errors));
    program.emit();
    return outputs;
  };
}

/** A dev server parses its packages' declarations once. Counting them each time would flatter us. */
function withDeclarationsKept(host: TypeScript.CompilerHost): TypeScript.CompilerHost {
  const kept = new Map<string, TypeScript.SourceFile | undefined>();
  return {
    ...host,
    getSourceFile(path, ...rest) {
      if (!path.endsWith('.d.ts')) return host.getSourceFile(path, ...rest);
      if (!kept.has(path)) kept.set(path, host.getSourceFile(path, ...rest));
      return kept.get(path);
    },
  };
}
