import { join } from 'node:path';

const folder = (name) => join(import.meta.dirname, 'src', name);
const AS_TEXT = /^\?(raw|text)$/;
const compiled = { resourceQuery: { not: [AS_TEXT] } };

const swcOptions = {
  jsc: {
    parser: { syntax: 'typescript', tsx: true },
    transform: { react: { runtime: 'automatic' } },
    target: 'es2022',
  },
};

/** Each folder of JSX has a loader of its own. */
export function common({ swcLoader, vueRule }) {
  const rules = [
    { ...compiled, test: /\.vue$/, ...vueRule },
    {
      test: /\.jsx?$/,
      include: folder('babel'),
      loader: 'babel-loader',
      options: { presets: [['@babel/preset-react', { runtime: 'automatic', development: false }]] },
    },
    { ...compiled, test: /\.tsx$/, include: folder('swc'), loader: swcLoader, options: swcOptions },
    { test: /\.tsx$/, include: folder('ts'), loader: 'ts-loader', options: { transpileOnly: true } },
    {
      test: /\.(ts|vue\.tsx)$/,
      loader: 'babel-loader',
      options: {
        presets: [['@babel/preset-typescript', { ignoreExtensions: true }]],
        plugins: ['@vue/babel-plugin-jsx'],
      },
    },
    { test: /\.pug$/, loader: 'pug-plain-loader' },
    { test: /\.css$/, use: ['style-loader', 'css-loader'], type: 'javascript/auto' },
    { ...compiled, test: /\.svelte$/, loader: 'svelte-loader', options: { emitCss: true } },
    { resourceQuery: AS_TEXT, type: 'asset/source' },
  ];
  return {
    context: import.meta.dirname,
    entry: './src/main.js',
    output: { path: join(import.meta.dirname, 'dist'), publicPath: '/dist/' },
    devtool: 'source-map',
    module: { rules },
    resolve: { conditionNames: ['svelte', 'browser', '...'] },
    experiments: { css: false },
    optimization: { minimize: false },
    performance: false,
    devServer: {
      static: { directory: import.meta.dirname, watch: false },
      client: { logging: 'warn' },
    },
  };
}
