import { readFileSync } from 'node:fs';
import { compileLibrary } from './angular-library.ts';
import { loadCorpus } from './corpus.ts';
import { ours, require } from './tools.ts';

/** A host's work on a whole corpus, from the files on disk. Gives the compiled texts. */
export type Compile = (stamped: boolean) => string[] | Promise<string[]>;

type VueCompiler = typeof import('vue/compiler-sfc');

async function compileWithBabel(): Promise<Compile> {
  const files = await loadCorpus('tsx');
  const { transformFileSync } = await import('@babel/core');
  const { default: plugin } = await ours<typeof import('../babel-plugin/index.ts')>('babel');
  const presets = ['@babel/preset-typescript', '@babel/preset-react'].map((name) =>
    require.resolve(name),
  );
  const config = { babelrc: false, configFile: false, sourceMaps: true, presets };
  // Babel caches by these lists' identity, so both sides keep theirs.
  const none: unknown[] = [];
  const ourPlugins = new Map(files.map(({ root }) => [root, [[plugin, { enabled: true, root }]]]));
  return (stamped) =>
    files.map(({ filename, root }) => {
      const plugins = stamped ? ourPlugins.get(root) : none;
      return transformFileSync(filename, { ...config, plugins } as object)?.code ?? '';
    });
}

/** A Vite plugin's `transform`, in the form that ours and Vue's have. */
interface Transforming {
  transform: { handler(this: object, code: string, id: string): Promise<{ code: string } | null> };
}

/** Only the two plugins run: the rest of Vite's work on a module is no part of Vue's compile. */
async function compileWithPluginVue(): Promise<Compile> {
  const files = await loadCorpus('vue');
  const compiler: VueCompiler = require('vue/compiler-sfc');
  const { resolveConfig } = await import('vite');
  const { default: vue } = await import('@vitejs/plugin-vue');
  const { locstamp } = await ours<typeof import('../integrations/vite/index.ts')>('vite');

  async function compilerOf(plugins: import('vite').Plugin[]) {
    const inline = { configFile: false as const, root: files[0]?.root, plugins };
    const context = { environment: { config: await resolveConfig(inline, 'serve') } };
    return async (filename: string) => {
      compiler.parseCache.clear();
      let code = readFileSync(filename, 'utf8');
      for (const { transform } of plugins as unknown as Transforming[])
        code = (await transform.handler.call(context, code, filename))?.code ?? code;
      return code;
    };
  }

  const plain = await compilerOf([vue({ compiler })]);
  const stamping = await compilerOf([locstamp(), vue({ compiler })]);
  return async (stamped) => {
    const outputs = [];
    for (const { filename } of files) outputs.push(await (stamped ? stamping : plain)(filename));
    return outputs;
  };
}

/** The least that any host does with a component, so the hook's share is at its largest here. */
async function compileWithBareVue(): Promise<Compile> {
  const files = await loadCorpus('vue');
  const sfc: VueCompiler = require('vue/compiler-sfc');
  const { locstamp } = await ours<typeof import('../vue-compiler-hook/index.ts')>('vue');
  const hook = locstamp({ enabled: true, root: files[0]?.root });
  return (stamped) =>
    files.map(({ filename }) => {
      sfc.parseCache.clear();
      const { descriptor } = sfc.parse(readFileSync(filename, 'utf8'), { filename });
      const { template, script, scriptSetup } = descriptor;
      const bindingMetadata =
        script || scriptSetup ? sfc.compileScript(descriptor, { id: 'bench' }).bindings : undefined;
      if (!template) return '';
      const compilerOptions = { bindingMetadata, nodeTransforms: stamped ? [hook] : [] };
      const block = { source: template.content, ast: template.ast, inMap: template.map };
      return sfc.compileTemplate({ id: 'bench', filename, ...block, compilerOptions }).code;
    });
}

/** Each is given the project that `installLibrary` made. */
export const HOSTS = {
  Babel: compileWithBabel,
  'Vue, under plugin-vue': compileWithPluginVue,
  'Vue, bare compiler': compileWithBareVue,
  Angular: compileLibrary,
} satisfies Record<string, (library: string) => Promise<Compile>>;
