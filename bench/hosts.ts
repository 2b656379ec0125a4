import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { CorpusFile } from '../test-fixtures/support/corpus/packages.ts';
import { writeFiles } from '../test-fixtures/support/files.ts';
import { ours, require } from './tools.ts';

/** A piece of a host compiler's work, with or without our hook. Gives the compiled text. */
export type Job = (stamped: boolean) => string;

async function babelJobs(files: CorpusFile[]): Promise<Job[]> {
  const { transformSync } = await import('@babel/core');
  const { default: plugin } = await ours<typeof import('../babel-plugin/index.ts')>('babel');
  const presets = ['@babel/preset-typescript', '@babel/preset-react'].map((name) =>
    require.resolve(name),
  );
  // Babel caches by these lists' identity, so both sides keep theirs.
  const none: unknown[] = [];
  const plugins = new Map(files.map(({ root }) => [root, [[plugin, { enabled: true, root }]]]));
  return files.map(({ source, filename, root }) => (stamped) => {
    const config = { filename, babelrc: false, configFile: false, sourceMaps: true, presets };
    return (
      transformSync(source, { ...config, plugins: stamped ? plugins.get(root) : none } as object)
        ?.code ?? ''
    );
  });
}

async function vueJobs(files: CorpusFile[]): Promise<Job[]> {
  const sfc = require('vue/compiler-sfc') as typeof import('vue/compiler-sfc');
  const { locstamp } = await ours<typeof import('../vue-compiler-hook/index.ts')>('vue');
  const hook = locstamp({ enabled: true, root: files[0]?.root });
  return files.map(({ source, filename }) => (stamped) => {
    sfc.parseCache.clear();
    const { descriptor } = sfc.parse(source, { filename });
    const { template, script, scriptSetup } = descriptor;
    const bindingMetadata =
      script || scriptSetup ? sfc.compileScript(descriptor, { id: 'bench' }).bindings : undefined;
    if (!template) return '';
    const compilerOptions = { bindingMetadata, nodeTransforms: stamped ? [hook] : [] };
    const block = { source: template.content, ast: template.ast, inMap: template.map };
    return sfc.compileTemplate({ id: 'bench', filename, ...block, compilerOptions }).code;
  });
}

/** The package ships no sources that compile, so each template gets an empty component. */
async function angularJobs(files: CorpusFile[], project: string): Promise<Job[]> {
  const ng = createRequire(join(project, 'package.json'))('@angular/compiler-cli');
  const { wrapCompilerHost } =
    await ours<typeof import('../angular-transformer/index.ts')>('angular');
  const rootNames = files
    .filter(({ path }) => path.endsWith('.html'))
    .map(({ source }, index) => {
      // A reference to a directive that isn't imported would stop the compile.
      const html = source.replace(/(#\w+)="\w+"/g, '$1');
      writeFiles(project, { [`src/c${index}.html`]: html, [`src/c${index}.ts`]: component(index) });
      return join(project, `src/c${index}.ts`);
    });
  const options = {
    target: 9,
    module: 200,
    moduleResolution: 100,
    skipLibCheck: true,
    strictTemplates: false,
  };
  const job: Job = (stamped) => {
    let output = '';
    const host = {
      ...ng.createCompilerHost({ options }),
      writeFile: (_: string, text: string) => (output += text),
    };
    const used = stamped ? wrapCompilerHost(host, { enabled: true, root: project }) : host;
    const program = ng.createProgram({ rootNames, options, host: used });
    program.getNgSemanticDiagnostics();
    program.emit();
    return output;
  };
  return [job];
}

function component(index: number): string {
  return `import { Component, NO_ERRORS_SCHEMA } from '@angular/core';
@Component({ selector: 'c-${index}', templateUrl: './c${index}.html', schemas: [NO_ERRORS_SCHEMA] })
export class C${index} { [key: string]: any }
`;
}

export const HOSTS = {
  Babel: { language: 'tsx', jobs: babelJobs },
  Vue: { language: 'vue', jobs: vueJobs },
  Angular: { language: 'angular', jobs: angularJobs },
} as const;
