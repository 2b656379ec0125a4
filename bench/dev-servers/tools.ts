// How each tool is added to a dev server. No peer starts a server of its own, which spares it that cost.

import type { App } from './apps.ts';

export interface Tool {
  packages?: Record<string, string>;
  /** The attribute that shows it at work. */
  stamp?: string;
  imports?: string;
  vite?: string;
  next?: string;
  /** Whether it finds what it kept in an earlier run. */
  keepsCache?: boolean;
}

const locstamp: Tool = {
  stamp: 'data-loc',
  imports: "import locstamp from 'locstamp/HOST';",
  vite: 'locstamp()',
  next: 'locstamp({})',
};

export const TOOLS: Record<string, Tool> = {
  None: {},
  locstamp,
  'locstamp, restarted': { ...locstamp, keepsCache: true },
  'vite-plugin-jsx-loc': {
    packages: { '@builder.io/vite-plugin-jsx-loc': '0.1.1' },
    stamp: 'data-loc',
    imports: "import { jsxLocPlugin } from '@builder.io/vite-plugin-jsx-loc';",
    vite: 'jsxLocPlugin()',
  },
  Domscribe: {
    packages: { '@domscribe/transform': '0.5.2' },
    stamp: 'data-ds',
    imports: "import { domscribe } from '@domscribe/transform/plugins/vite';",
    vite: 'domscribe({ relay: { autoStart: false }, overlay: false })',
  },
  'code-inspector': {
    packages: { 'code-inspector-plugin': '2.0.8' },
    stamp: 'data-insp-path',
    imports: "import { codeInspectorPlugin } from 'code-inspector-plugin';",
    vite: "codeInspectorPlugin({ bundler: 'vite', server: 'close' })",
    next: "{ turbopack: { rules: codeInspectorPlugin({ bundler: 'turbopack', server: 'close' }) } }",
  },
};

/** Each has its own, since Vite bundles the dependencies anew whenever the list of plugins changes. */
export function cacheOf(name: string): string {
  return `node_modules/.vite-${name.replace(/\W+/g, '-')}`;
}

/** The host's config file, by name. */
export function configOf({ host, plugin }: App, name: string): Record<string, string> {
  const tool = TOOLS[name] ?? {};
  const imports = tool.imports?.replace('HOST', host) ?? '';
  if (host === 'next')
    return { 'next.config.mjs': `${imports}\nexport default ${tool.next ?? '{}'};` };
  return {
    'vite.config.js': `${plugin}\n${imports}
      export default { cacheDir: '${cacheOf(name)}', plugins: [[${tool.vite ?? ''}], framework()] };`,
  };
}
