// Usage: node maps.cjs <webpack|rspack> <JSON list of set-ups>. Builds each with a source map.
const { join } = require('node:path');

const [host, setups] = [process.argv[2], JSON.parse(process.argv[3])];
const bundle = host === 'webpack' ? require('webpack') : require('@rspack/core').rspack;

const COMPILERS = {
  babel: { loader: 'babel-loader', options: { presets: [['@babel/preset-react', { runtime: 'classic', development: false }]] } },
  swc: {
    loader: host === 'webpack' ? 'swc-loader' : 'builtin:swc-loader',
    options: { jsc: { parser: { syntax: 'ecmascript', jsx: true } } },
  },
};

function configOf({ file, compiler, earlier, stamping }, index) {
  const use = [
    COMPILERS[compiler],
    stamping && 'locstamp/loader',
    earlier && { loader: require.resolve('./with-map.cjs'), options: { map: earlier } },
  ];
  return {
    mode: 'development',
    context: __dirname,
    // A request escapes what would start its query or fragment.
    entry: `./${file.replace(/[#?]/g, '\0$&')}`,
    output: { path: join(__dirname, `dist/maps/${index}`) },
    devtool: 'source-map',
    module: { rules: [{ test: /\.jsx$/, use: use.filter(Boolean) }] },
  };
}

bundle(setups.map(configOf), (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
});
