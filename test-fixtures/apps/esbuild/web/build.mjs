// Usage: node build.mjs [host port]. With an address it watches and serves, and else builds.
import { readFile } from 'node:fs/promises';
import * as esbuild from 'esbuild';
import locstamp from 'locstamp/esbuild';

const [host, port] = process.argv.slice(2);

const raw = {
  name: 'raw',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.jsx$/ }, async ({ path, suffix }) =>
      suffix === '?raw' ? { contents: await readFile(path), loader: 'text' } : undefined,
    ),
};

const reload = `new EventSource('/esbuild').addEventListener('change', () => location.reload());`;

const options = {
  absWorkingDir: import.meta.dirname,
  entryPoints: ['src/main.jsx'],
  outdir: 'dist',
  bundle: true,
  jsx: 'automatic',
  loader: { '.js': 'jsx' },
  sourcemap: true,
  minify: !host,
  banner: host ? { js: reload } : {},
  plugins: [
    raw,
    locstamp(),
  ],
};

if (host) {
  const context = await esbuild.context(options);
  // After a build that the server has not seen, its next request would make the page reload.
  await context.serve({ host, port: Number(port), servedir: import.meta.dirname });
  await context.watch();
} else {
  await esbuild.build(options);
}
