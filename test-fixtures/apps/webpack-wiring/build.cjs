// Usage: node build.cjs <webpack|rspack> <JSON list of set-ups>. Builds them as one multi-config,
// and prints each one's code, and how many modules the loaders had to compile.
// The set-ups are in no file, so no cache can notice a change through its build dependencies.
const { existsSync, readdirSync, readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');
const { VueLoaderPlugin } = require('vue-loader');

const [host, setups] = [process.argv[2], JSON.parse(process.argv[3])];
const bundle = host === 'webpack' ? require('webpack') : require('@rspack/core').rspack;
const { locstamp } = require(`locstamp/${host}`);

const jsxOptions = { jsc: { parser: { syntax: 'ecmascript', jsx: true } } };
const sharedRules = [
  { test: /\.jsx$/, use: [{ loader: 'swc-loader', options: jsxOptions }, require.resolve('./count.cjs')] },
  { test: /\.svelte$/, loader: 'svelte-loader' },
  { test: /\.vue$/, loader: 'vue-loader', options: { compilerOptions: { comments: false } } },
];

function configOf({ mode, plugin, loader, cache, threads }, index) {
  const own = [];
  if (threads) own.push({ test: /\.js$/, loader: 'thread-loader', options: { workers: 1, poolRespawn: true } });
  if (loader) {
    const name = loader.byPath ? require.resolve('locstamp/loader') : 'locstamp/loader';
    own.push({ test: /\.(jsx|svelte)$/, enforce: 'pre', loader: name, options: loader.options });
  }
  // The other order than in each bundler's conformance app.
  const plugins = [new VueLoaderPlugin(), plugin && locstamp(plugin)];
  return {
    mode,
    context: __dirname,
    output: { path: join(__dirname, `dist/${index}`), library: { type: 'commonjs2' } },
    devtool: false,
    externals: [/^(vue$|svelte\/)/],
    optimization: { minimize: false },
    module: { rules: [...sharedRules, ...own] },
    plugins: host === 'webpack' ? plugins : plugins.reverse(),
    ...(cache && persistentCache()),
  };
}

/** One name for all modes, so that a production build gets every chance to reuse stamps. */
function persistentCache() {
  if (host === 'webpack') return { cache: { type: 'filesystem', name: 'all' } };
  if (!bundle.rspackVersion.startsWith('1.')) return { cache: { type: 'persistent', name: 'all' } };
  stayUntilSaved();
  return { cache: true, experiments: { cache: { type: 'persistent' } } };
}

/**
 * Rspack 1 is still writing its cache after `close`, tells nobody when it is done, and loses it if
 * the process ends. It moves the files in from `.temp` under a lock, and renews `storage_meta`.
 */
function stayUntilSaved() {
  const top = join(__dirname, 'node_modules/.cache/rspack');
  const namesIn = (folder) => (existsSync(folder) ? readdirSync(folder) : []);
  const savedAt = (version) => statSync(join(top, version, 'storage_meta'), { throwIfNoEntry: false })?.mtimeMs;
  const before = new Map(namesIn(top).map((version) => [version, savedAt(version)]));
  const isSaved = (version) =>
    savedAt(version) !== before.get(version) &&
    existsSync(join(top, version, 'occasion_make_module_graph/scope_meta')) &&
    !existsSync(join(top, '.temp', version)) &&
    !namesIn(join(top, version)).some((name) => name.endsWith('.lock'));
  const wait = () => namesIn(top).some(isSaved) || setTimeout(wait, 50);
  process.once('beforeExit', wait);
}

globalThis.compiled = 0;
const compiler = bundle(setups.map(configOf));
compiler.run((error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
  const read = (_, index) => readFileSync(join(__dirname, `dist/${index}/main.js`), 'utf8');
  compiler.close(() => console.log(JSON.stringify({ codes: setups.map(read), compiled })));
});
