import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { LocstampError } from '../shared-loc/browser/error.ts';
import { installedVersion, isOlder } from '../shared-loc/host-versions.ts';
import { resolveFrom } from '../shared-loc/load.ts';
import { goParser, type GoCompiler } from './go-tree.ts';
import { rustParser, type RustCompiler } from './rust-tree.ts';
import type { Tree } from './tree.ts';

type Parser = (code: string) => Tree;

const RUST = '@astrojs/compiler-rs';
const GO = '@astrojs/compiler/sync';

const byFolder = new Map<string, Parser>();
const byCompiler = new Map<string, Parser>();

/** Parses with the compiler that builds the file, or throws `Unreadable`. */
export function parseAstro(code: string, path: string): Tree {
  const file = resolve(path);
  const parser = byFolder.get(dirname(file)) ?? findParser(file);
  byFolder.set(dirname(file), parser);
  return parser(code);
}

function findParser(file: string): Parser {
  // Under pnpm, only Astro itself can reach its compiler. Editors' plugins can bring the other one.
  const astro = resolveFrom(file, 'astro/package.json');
  const names = astro && isOlder(installedVersion('astro', file), '7') ? [GO, RUST] : [RUST, GO];
  for (const from of [astro ?? file, import.meta.url]) {
    for (const name of names) {
      const path = resolveFrom(from, name);
      if (path) return loadParser(name, path);
    }
  }
  throw new LocstampError(
    'MISSING_COMPILER',
    `Cannot find Astro's compiler, which reads ${file}. Install "astro" in that project.`,
  );
}

function loadParser(name: string, path: string): Parser {
  const load = createRequire(path);
  const parser =
    byCompiler.get(path) ??
    (name === GO ? goParser(load(path) as GoCompiler) : rustParser(load(path) as RustCompiler));
  byCompiler.set(path, parser);
  return parser;
}
