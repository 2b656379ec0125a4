// SvelteKit's `app.html` passes no hook. It becomes string literals in a module that SvelteKit writes.

import { resolve } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { insertionOf, stampsOfPage } from '../../html-transform/served/stamp.ts';
import { insertAll } from '../../shared-loc/splice.ts';
import type { Stamper } from '../../shared-loc/stamper.ts';

const SERVER_MODULE = /\/generated\/(?:\w+\/server|server\/internal)\.js(?:\?|$)/;
const PLACEHOLDER = /%sveltekit\.[^%]+%/;

interface KitOptions {
  files?: { appTemplate?: string };
  /** Before version 3. */
  kit?: KitOptions;
}

export type TemplateWiring = (code: string, id: string) => string | undefined;

export function wireSvelteKit(
  config: ResolvedConfig,
  stamper: Stamper,
): TemplateWiring | undefined {
  const kit = config.plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup');
  if (!kit) return undefined;
  const options = (kit.api as { options?: KitOptions } | undefined)?.options;
  const path = resolve(
    config.root,
    (options?.kit ?? options)?.files?.appTemplate ?? 'src/app.html',
  );
  return (code, id) => {
    // The app's `transformPageChunk` comes later.
    const page = SERVER_MODULE.test(id) && stampsOfPage(stamper, path, { isFinal: false });
    if (!page) return undefined;
    const insertions = page.stamps.map((stamp) => insertionOf(stamp, stamp.tag));
    return replacePieces(code, piecesOf(page.code), piecesOf(insertAll(page.code, insertions)));
  };
}

/** What stands between the placeholders, as it is written in a literal. */
function piecesOf(template: string): string[] {
  return template.split(PLACEHOLDER).map((piece) => JSON.stringify(piece).slice(1, -1));
}

/** Gives nothing for a module that was not made of this very template. */
function replacePieces(code: string, pieces: string[], stamped: string[]): string | undefined {
  let done = code.search(/\bapp: /);
  if (done < 0 || pieces.length !== stamped.length) return undefined;
  let output = code.slice(0, done);
  for (const [index, piece] of pieces.entries()) {
    const at = code.indexOf(piece, done);
    if (at < 0) return undefined;
    output += code.slice(done, at) + stamped[index];
    done = at + piece.length;
  }
  return output + code.slice(done);
}
