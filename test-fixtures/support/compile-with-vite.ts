// Usage: node compile-with-vite.ts <JSON job>. Prints one file's code and map, without locstamp and
// with it. It is a script, since Vite's native code refuses the regular expressions of Jest's realm.

import { join } from 'node:path';
import { build, createServer, type InlineConfig, type PluginOption } from 'vite';
import locstamp from '../../integrations/vite/index.ts';

const { command, root, file, loaded } = JSON.parse(process.argv[2]!);

async function otherPlugin(): Promise<PluginOption> {
  if (loaded) return { name: 'generator', load: (id) => (id.endsWith(file) ? loaded : null) };
  if (!file.endsWith('.svelte')) return null;
  const { svelte, vitePreprocess } = await import('@sveltejs/vite-plugin-svelte');
  const preprocess = vitePreprocess();
  return svelte({ configFile: false, preprocess, prebundleSvelteLibraries: false });
}

async function compile(stamping: boolean): Promise<any> {
  const config: InlineConfig = {
    root,
    plugins: [await otherPlugin(), stamping && locstamp({ enabled: true, inspector: false })],
    configFile: false,
    logLevel: 'silent',
    oxc: { jsx: { runtime: 'classic', development: false } },
  };
  if (command === 'build') {
    const rolldownOptions = {
      input: join(root, file),
      external: /^svelte/,
      preserveEntrySignatures: 'strict' as const,
    };
    const options = { write: false, minify: false, sourcemap: true, rolldownOptions };
    return ((await build({ ...config, build: options })) as any).output[0];
  }
  const server = await createServer({
    ...config,
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
  });
  return server.transformRequest(`/${file}`).finally(server.close);
}

const results = [await compile(false), await compile(true)];
console.log(JSON.stringify(results.map(({ code, map }) => ({ code, map }))));
