import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CorpusFile } from '../test-fixtures/support/corpus/packages.ts';

/** Handles one file, and gives text in which its stamps can be counted. */
export interface Transform {
  (file: CorpusFile): string | Promise<string>;
  /** For a tool that changes its input: undoes a pass, untimed, and gives that text instead. */
  undo?(): string;
}

export interface Tool {
  /** What each of its stamps has once. A bare parse has none. */
  stamp?: RegExp;
  /** @param peers The folder in which the peers are installed. */
  load(peers: string, files: CorpusFile[]): Promise<Transform>;
}

/** They are installed outside the checkout, when the benchmark first runs. */
export const PEERS = {
  '@builder.io/vite-plugin-jsx-loc': '0.1.1',
  '@code-inspector/core': '2.0.8',
  '@domscribe/transform': '0.5.2',
};

export const require = createRequire(import.meta.url);
export const OUR_STAMP = /data-loc\b/g;

/** The built package, as users get it. */
export function ours<T>(entry: string): Promise<T> {
  return import(`locstamp/${entry}`) as Promise<T>;
}

function requirePeer<T>(peers: string, name: string): T {
  return createRequire(join(peers, 'package.json'))(name) as T;
}

function codeInspector(fileType: string): Tool {
  return {
    stamp: /data-insp-path=/g,
    async load(peers) {
      const { transformCode } = requirePeer<{ transformCode(params: object): Promise<string> }>(
        peers,
        '@code-inspector/core',
      );
      return ({ source, filename }) =>
        transformCode({
          content: source,
          filePath: filename,
          fileType,
          escapeTags: [],
          pathType: 'relative',
        });
    },
  };
}

const domscribe: Tool = {
  stamp: /data-ds=/g,
  async load(peers) {
    const folder = dirname(
      createRequire(join(peers, 'package.json')).resolve('@domscribe/transform/package.json'),
    );
    // Its plugins also start a relay server, so the transform is taken from inside the package.
    const inner = (path: string) => import(pathToFileURL(join(folder, path)).href);
    const { createInjector } = await inner('core/injector.js');
    const { BabelParser } = await inner('parsers/babel/babel.parser.js');
    const injector = createInjector(new BabelParser(), process.cwd());
    await injector.initialize();
    return ({ source, filename }) => injector.inject(source, { sourceFile: filename }).code;
  },
};

const jsxLoc: Tool = {
  stamp: OUR_STAMP,
  async load(peers) {
    type Plugin = { transform(code: string, id: string): Promise<{ code: string } | null> };
    const plugin = requirePeer<{ jsxLocPlugin(): Plugin }>(
      peers,
      '@builder.io/vite-plugin-jsx-loc',
    ).jsxLocPlugin();
    return async ({ source, filename }) => (await plugin.transform(source, filename))?.code ?? '';
  },
};

function swc(options: object): Tool {
  return {
    stamp: OUR_STAMP,
    async load() {
      const { stampJsx } = await ours<typeof import('../swc-transform/index.ts')>('swc');
      return ({ source, filename, root }) =>
        stampJsx(source, filename, { root, ...options })?.code ?? '';
    },
  };
}

/** Vue has parsed the template before it calls a hook, so that is done while loading. */
const vueHook: Tool = {
  stamp: OUR_STAMP,
  async load(_, files) {
    const { parse } = require('vue/compiler-sfc') as typeof import('vue/compiler-sfc');
    const { locstamp } = await ours<typeof import('../vue-compiler-hook/index.ts')>('vue');
    const hook = locstamp({ enabled: true, root: files[0]?.root });
    const trees = new Map(
      files.map(({ source, filename }) => [
        filename,
        parse(source, { filename }).descriptor.template?.ast,
      ]),
    );
    const transform: Transform = ({ filename }) => {
      const tree = trees.get(filename);
      if (tree) hook(tree, { filename, hoist: () => ({}) });
      return '';
    };
    transform.undo = () =>
      [...trees.values()].map((tree) => takeStampsOut((tree ?? {}) as VueNode)).join('');
    return transform;
  },
};

interface VueNode {
  props?: { name: string; loc: { source: string } }[];
  children?: VueNode[];
}

function takeStampsOut({ props, children = [] }: VueNode): string {
  let names = props?.at(-1)?.loc.source === '' ? `${props.pop()?.name} ` : '';
  for (const child of children) names += takeStampsOut(child);
  return names;
}

function bareParse(load: () => (source: string) => unknown): Tool {
  return {
    async load() {
      const parse = load();
      return ({ source }) => (parse(source), '');
    },
  };
}

/** By language. The first of each is the one that the ratios are about. */
export const TOOLS = {
  tsx: {
    locstamp: swc({}),
    'locstamp, `components: true`': swc({ components: true }),
    '@domscribe/transform': domscribe,
    '@builder.io/vite-plugin-jsx-loc': jsxLoc,
    '@code-inspector/core': codeInspector('jsx'),
    'bare parse of every file': bareParse(() => {
      const { parseSync } = require('@swc/core');
      return (source) => parseSync(source, { syntax: 'typescript', tsx: true });
    }),
  },
  svelte: {
    locstamp: {
      stamp: OUR_STAMP,
      async load() {
        const { locstamp } = await ours<typeof import('../svelte-preprocess/index.ts')>('svelte');
        return ({ source, filename, root }) =>
          locstamp({ enabled: true, root }).markup({ content: source, filename })?.code ?? '';
      },
    },
    '@code-inspector/core': codeInspector('svelte'),
    'bare parse of every file': bareParse(() => {
      const { parse } = require('svelte/compiler');
      return (source) => parse(source, { modern: true });
    }),
  },
  vue: { locstamp: vueHook, '@code-inspector/core': codeInspector('vue') },
} satisfies Record<string, Record<string, Tool>>;
