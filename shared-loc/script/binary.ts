// `@swc/core` has an install script, at which pnpm stops. Its packages for each platform have none,
// so those are our optional dependencies, and this file picks the one that runs here.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { ParserConfig, Program } from '@swc/types';
import { LocstampError } from '../browser/error.ts';
import { installedVersion, isOlder, warnOnce } from '../host-versions.ts';
import { resolveFrom } from '../load.ts';

export interface Swc {
  /** The module that does the parsing. */
  path: string;
  parseTree(text: string, dialect: ParserConfig): Program;
  /** The tree as JSON text, which only the binary gives. */
  parseToJson?(text: string, dialect: ParserConfig): string;
}

const CORE = '@swc/core';
const OLDEST = '1.7';

let found: Swc | LocstampError | undefined;

/** The parser, or the reason why there is none. Looks once, on first use. */
export function findSwc(): Swc | LocstampError {
  return (found ??= search());
}

export function loadSwc(): Swc {
  const swc = findSwc();
  if (swc instanceof LocstampError) throw swc;
  return swc;
}

/** Without one the app must still build. */
export function hasParser(): boolean {
  const swc = findSwc();
  if (swc instanceof LocstampError) warnOnce(swc.reason);
  return !(swc instanceof LocstampError);
}

function search(): Swc | LocstampError {
  const project = resolve('package.json');
  const projectCore = resolveFrom(project, CORE);
  const names = binaryPackages(process.platform, process.arch, usesMusl);
  const places = projectCore ? [import.meta.url, projectCore] : [import.meta.url];
  const candidates = places.flatMap((from) => names.map((name) => ({ from, name })));
  let fault: string | undefined;
  // Where no binary fits, the project's `@swc/core` may have installed its WebAssembly build.
  for (const { from, name } of [...candidates, { from: project, name: CORE }]) {
    const path = resolveFrom(from, name);
    if (!path || isOlder(installedVersion(name, from), OLDEST)) continue;
    try {
      const swc = name === CORE ? throughCore(path) : throughBinary(path);
      swc.parseTree('', { syntax: 'ecmascript' });
      return swc;
    } catch (error) {
      fault ??= `${name} does not load (${String((error as Error).message).split('\n', 1)[0]})`;
    }
  }
  return new LocstampError(
    'MISSING_COMPILER',
    `JSX and Lit's templates cannot be read and get no stamps: ${fault ?? `SWC's binary ${names[0]} is not installed`}. ` +
      `Install again on this machine, with optional dependencies, or add ${CORE} to the project.`,
  );
}

/** The names that SWC's binary can have on a platform, the likeliest first. */
export function binaryPackages(platform: string, arch: string, isMusl: () => boolean): string[] {
  const name = `${CORE}-${platform}-${arch}`;
  if (platform === 'win32') return [`${name}-msvc`];
  if (platform !== 'linux') return [name];
  if (arch === 'arm') return [`${name}-gnueabihf`];
  // Some package managers install both, and a binary for the other C library can crash.
  return isMusl() ? [`${name}-musl`, `${name}-gnu`] : [`${name}-gnu`, `${name}-musl`];
}

/** Node's own report tells the same, and can take seconds. */
function usesMusl(): boolean {
  try {
    return readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-');
  } catch {
    return false;
  }
}

function throughBinary(path: string): Swc {
  const binary = createRequire(path)(path) as { parseSync(text: string, options: Buffer): string };
  // The binary holds on to each buffer that it is given.
  const encoded = new WeakMap<ParserConfig, Buffer>();
  const parseToJson = (text: string, dialect: ParserConfig) => {
    const options = encoded.get(dialect) ?? Buffer.from(JSON.stringify(dialect));
    encoded.set(dialect, options);
    return binary.parseSync(text, options);
  };
  const parseTree = (text: string, dialect: ParserConfig) => {
    // Later versions wrap the tree.
    const parsed = JSON.parse(parseToJson(text, dialect)) as Program & { program?: Program };
    return parsed.program ?? parsed;
  };
  return { path, parseTree, parseToJson };
}

function throughCore(path: string): Swc {
  const core = createRequire(path)(path) as { parseSync: Swc['parseTree'] };
  return { path, parseTree: (text, dialect) => core.parseSync(text, dialect) };
}
