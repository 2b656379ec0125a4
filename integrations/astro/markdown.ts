// Astro renders Markdown outside Vite too, so its stamps come from a plugin of the Markdown processor.

import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { HandedPage } from '../../rehype-plugin/handed-page.ts';
import { createSatteriPlugin, type OpenPage } from '../../rehype-plugin/satteri.ts';
import { stampTree } from '../../rehype-plugin/stamp-tree.ts';
import { digestOfData } from '../../shared-loc/digest.ts';
import type { Options } from '../../shared-loc/options.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import { VERSION } from '../../shared-loc/version.ts';

interface Lists {
  hastPlugins?: unknown[];
  rehypePlugins?: unknown[];
}

/** Before there was a choice of processors, the list of plugins stood here itself. */
export interface MarkdownConfig extends Lists {
  processor?: { options?: Lists };
}

/** Takes out what an earlier run in this process has left in a processor that both share. */
export function unwireMarkdown(config: MarkdownConfig): void {
  const lists = listsOf(config);
  for (const key of ['hastPlugins', 'rehypePlugins'] as const)
    if (lists[key]?.some(isOurs)) lists[key] = lists[key].filter((each) => !isOurs(each));
}

/** Ours goes last, so that no other plugin meets a stamp. */
export function wireMarkdown(config: MarkdownConfig, options: Options, root: string): void {
  unwireMarkdown(config);
  const stamper = new Stamper(options, root);
  const open: OpenPage = (named, handed) => {
    const path = savedFile(named, root);
    return path ? HandedPage.open(stamper, path, handed) : undefined;
  };
  // The content layer keeps rendered pages for as long as the config's JSON stays the same.
  const key = { locstamp: fingerprintOf(stamper) };
  const lists = listsOf(config);
  if (lists.hastPlugins) {
    const plugin = Object.assign(createSatteriPlugin(open), key, { toJSON: () => key });
    lists.hastPlugins = [...lists.hastPlugins, plugin];
  } else if (lists.rehypePlugins) {
    lists.rehypePlugins = [...lists.rehypePlugins, [rehypePlugin(open), key]];
  }
}

function listsOf(config: MarkdownConfig): Lists {
  return config.processor ? (config.processor.options ?? {}) : config;
}

function isOurs(entry: unknown): boolean {
  return [entry].flat().some((each) => 'locstamp' in Object(each));
}

function rehypePlugin(open: OpenPage) {
  return function locstamp() {
    return (tree: object, file: { path?: string }) => {
      const page = file.path && open(file.path, String(file));
      if (page) stampTree(tree, page);
    };
  };
}

/** Astro takes a collection's entry, which it knows from its root, for one in the working directory. */
function savedFile(named: string, root: string): string | undefined {
  return [named, resolve(root, relative('', named))].find((path) => existsSync(path));
}

/** Changes with all that stamps depend on, other than their file. */
function fingerprintOf({ options, root }: Stamper): string {
  return digestOfData([VERSION, root, options]).toString('base64url');
}
