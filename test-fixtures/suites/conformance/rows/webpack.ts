import type { App } from '../../../support/app.ts';
import { configuredIn, linesAtTop, linesInScript, markupEdit } from './parts.ts';

/** One install serves webpack, Rspack and esbuild. */
export const BUNDLER_PACKAGES = 'webpack-packages';

/** The bundler's root is `web`, which is not the cwd, and `ui` lies beside it. */
export const BUNDLED_IN_WEB = {
  cwd: '.',
  root: 'web',
  preview: ['esbuild', '--servedir=web', '--serve={host}:{port}'],
  output: 'web/dist',
  url: '/',
};

/** React holds the page, and in it are Vite's Vue app and a Svelte component. */
function appOn(host: string, ...overlays: string[]): App {
  const config = `web/${host}.config.mjs`;
  const command = (name: string, mode: string) => [host, name, '-c', config, '--mode', mode];
  return {
    ...BUNDLED_IN_WEB,
    ...configuredIn(config),
    name: host,
    folders: ['vite-vue', BUNDLER_PACKAGES, 'webpack', ...overlays],
    dev: [...command('serve', 'development'), '--host', '{host}', '--port', '{port}'],
    build: command('build', 'production'),
    edits: {
      'a JSX edit': markupEdit('web/src/babel/Shell.jsx'),
      'lines in a file of SWC': linesAtTop('web/src/swc/Swc.tsx'),
      'lines in a file of ts-loader': linesAtTop('web/src/ts/Ts.tsx'),
      'lines above a lone template': linesAtTop('web/src/MultiRoot.vue'),
      'lines in the script above an HTML template': linesInScript('web/src/Html.vue'),
      'lines above Pug': linesAtTop('web/src/Pug.vue'),
      'lines above a TSX block': linesAtTop('web/src/Tsx.vue'),
      'lines in an external template': linesAtTop('web/src/external.html'),
      'lines in a sibling folder': linesAtTop('ui/Card.vue'),
      'lines in a Svelte script': linesInScript('web/src/svelte/Counter.svelte'),
    },
  };
}

export const WEBPACK_APPS: App[] = [appOn('webpack'), appOn('rspack', 'rspack')];
