// A Markdown file doesn't say what compiles it, or whether anything does. Its package does.

import { basename, dirname, join } from 'node:path';
import { isRecord } from '../shared-loc/check-options.ts';
import { readSaved } from '../shared-loc/origin.ts';
import type { Flavor } from './read/page.ts';

const FLAVORS: [Flavor, RegExp][] = [
  ['vue', /^(?:vitepress|(?:unplugin|vite-plugin)-vue-markdown)$/],
  ['svelte', /^(?:mdsvex|mdsx)$/],
  ['mdx', /^@docusaurus\/core$/],
];
const RENDERS_MARKDOWN =
  /^(?:astro|nextra|velite|unified|re(?:mark|hype)(?:-rehype|-stringify)?|@mdx-js\/.*|@next\/mdx|fumadocs-mdx|next-mdx-remote.*|@?contentlayer.*|@content-collections\/.*|@rspress\/core|rspress)$/;
/** What a repository tells its readers and its tools. */
const PAPER = /^(?:readme|changelog|licen[cs]e|contributing|code.of.conduct|security|history)\b/i;
/** Hidden files, and instructions for coding agents. */
const NEVER_A_PAGE = /(?:^|[\\/])(?:\.|(?:AGENTS|CLAUDE|GEMINI|SKILL)\.)/;

export function flavorOf(path: string): Flavor {
  if (/\.mdx$/i.test(path)) return 'mdx';
  if (/\.svx$/i.test(path)) return 'svelte';
  return hostFlavor(packageOf(path).dependencies) ?? 'plain';
}

/** Whether the file can be part of an app. Nothing is read from any other, or written to it. */
export function mayBePage(path: string): boolean {
  if (!/\.md$/i.test(path)) return true;
  const { folder, dependencies } = packageOf(path);
  if (NEVER_A_PAGE.test(path.slice(folder.length + 1))) return false;
  if (dependencies.length === 0) return !PAPER.test(basename(path));
  return !!hostFlavor(dependencies) || dependencies.some((name) => RENDERS_MARKDOWN.test(name));
}

/** Further down, a README is a folder's first page, and "security" a topic. */
export function isLikelyPage(path: string): boolean {
  const isPaper = PAPER.test(basename(path)) && dirname(path) === packageOf(path).folder;
  return !(isPaper && /\.md$/i.test(path)) && mayBePage(path);
}

function hostFlavor(dependencies: string[]): Flavor | undefined {
  return FLAVORS.find(([, host]) => dependencies.some((name) => host.test(name)))?.[0];
}

/** The nearest that has dependencies other than us. */
function packageOf(path: string): { folder: string; dependencies: string[] } {
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    const dependencies = dependenciesIn(readSaved(join(folder, 'package.json')));
    if (dependencies.length > 0) return { folder, dependencies };
  }
  return { folder: dirname(path), dependencies: [] };
}

function dependenciesIn(manifest = '{}'): string[] {
  try {
    const { dependencies, devDependencies } = JSON.parse(manifest) as Record<string, unknown>;
    const lists = [dependencies, devDependencies].filter(isRecord);
    return lists.flatMap(Object.keys).filter((name) => name !== 'locstamp');
  } catch {
    return [];
  }
}
