import { createRequire } from 'node:module';
import * as babel from '@babel/core';
import { compileSync } from '@mdx-js/mdx';
import { stampComponent, stampTemplate } from '../../angular-transformer/index.ts';
import { stampAstro } from '../../astro-transform/index.ts';
import babelPlugin from '../../babel-plugin/index.ts';
import { stampHtml, stampLit } from '../../html-transform/index.ts';
import rehype from '../../rehype-plugin/index.ts';
import { locstamp as sveltePreprocessor } from '../../svelte-preprocess/index.ts';
import { stampJsx } from '../../swc-transform/index.ts';
import { locstamp as vueTransform } from '../../vue-compiler-hook/index.ts';
import type { Dialect } from './generate.ts';

const require = createRequire(import.meta.url);

/** One compiler hook behind one interface, for tests of what all must do alike. */
export interface Hook {
  name: string;
  dialect: Dialect;
  extension: string;
  /** Whether it reads and gives source text, rather than a host's tree. */
  splices: boolean;
  /** Whether it is on by default wherever it is called. */
  direct: boolean;
  /** Whether it reads markup as a browser does, for which nothing is an error. */
  forgives?: boolean;
  /** A component whose second line starts with `markup`. */
  wrap(markup: string): string;
  /** Gives text in which each attribute stands as `name="value"`. */
  run(code: string, filename: string, options?: any, timesListed?: number): string;
}

const jsx = {
  dialect: 'jsx' as const,
  extension: '.jsx',
  wrap: (markup: string) => `export default <>\n${markup}\n</>;\n`,
};

export const HOOKS: Hook[] = [
  {
    name: 'Babel',
    splices: false,
    ...jsx,
    direct: false,
    run: (code, filename, options) =>
      babel.transformSync(code, {
        filename,
        compact: false,
        babelrc: false,
        configFile: false,
        parserOpts: { plugins: ['jsx'] },
        plugins: [[babelPlugin, options]],
      } as any)!.code!,
  },
  {
    name: 'SWC',
    splices: true,
    ...jsx,
    direct: true,
    run: (code, filename, options) => stampJsx(code, filename, options)?.code ?? code,
  },
  {
    name: 'Svelte',
    dialect: 'svelte',
    splices: true,
    extension: '.svelte',
    direct: false,
    wrap: (markup) => `<script>let a;</script>\n${markup}\n`,
    run: (content, filename, options) =>
      sveltePreprocessor(options).markup({ content, filename })?.code ?? content,
  },
  {
    name: 'Vue',
    dialect: 'vue',
    splices: false,
    extension: '.vue',
    direct: false,
    wrap: (markup) => `<template>\n${markup}\n</template>\n`,
    run: runVue,
  },
  {
    name: 'Angular',
    dialect: 'angular',
    splices: true,
    extension: '.html',
    direct: true,
    wrap: (markup) => `@let a = 1;\n${markup}\n`,
    run: (code, filename, options) => stampTemplate(code, filename, options)?.code ?? code,
  },
  {
    name: 'Angular, inline',
    dialect: 'angular',
    splices: true,
    extension: '.ts',
    direct: true,
    wrap: (markup) => `@Component({ template: \`\n${markup}\n\` })\nclass App {}\n`,
    run: (code, filename, options) => stampComponent(code, filename, options)?.code ?? code,
  },
  {
    name: 'HTML',
    dialect: 'html',
    forgives: true,
    splices: true,
    extension: '.html',
    direct: true,
    wrap: (markup) => `<!doctype html>\n${markup}\n`,
    run: (code, filename, options) => stampHtml(code, filename, options)?.code ?? code,
  },
  {
    name: 'Astro',
    dialect: 'astro',
    splices: true,
    extension: '.astro',
    direct: true,
    wrap: (markup) => `<!doctype html>\n${markup}\n`,
    run: (code, filename, options) => stampAstro(code, filename, options)?.code ?? code,
  },
  {
    name: 'Lit',
    dialect: 'lit',
    forgives: true,
    splices: true,
    extension: '.ts',
    direct: true,
    wrap: (markup) => `import { html } from 'lit'; html\`\n${markup}\n\`;\n`,
    run: (code, filename, options) => stampLit(code, filename, options)?.code ?? code,
  },
  {
    name: 'rehype',
    dialect: 'jsx',
    splices: false,
    extension: '.mdx',
    direct: false,
    wrap: (markup) => `{<>\n${markup}\n</>}\n`,
    run(value, path, options, timesListed = 1) {
      // unified runs a plugin once, however often it is listed.
      const rehypePlugins = Array.from({ length: timesListed }, () => () => rehype(options));
      return String(compileSync({ value, path }, { format: 'mdx', jsx: true, rehypePlugins }));
    },
  },
];

function runVue(code: string, filename: string, options: any, timesListed = 1): string {
  const { compileTemplate, parse } = require('vue/compiler-sfc');
  const transforms = Array.from({ length: timesListed }, () => vueTransform(options));
  const { template } = parse(code, { filename }).descriptor;
  let seen = '';
  const record = ({ type, tag, props }: any) => {
    if (type !== 1) return;
    const plain = props.filter((prop: any) => prop.value);
    seen += `<${tag}${plain.map((prop: any) => ` ${prop.name}="${prop.value.content}"`).join('')}>`;
  };
  if (!template) return seen;
  const compilerOptions = { nodeTransforms: [...transforms, record] };
  compileTemplate({
    id: 'hook',
    filename,
    source: template.content,
    ast: template.ast,
    compilerOptions,
  });
  return seen;
}

export function valuesOf(output: string, attribute = 'data-loc'): string[] {
  return [...output.matchAll(new RegExp(`\\s${attribute}=(["'])(.*?)\\1`, 'gs'))].map(
    (match) => match[2]!,
  );
}
