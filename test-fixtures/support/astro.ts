import { transform as transformWithGo } from '@astrojs/compiler';
import { transform as transformWithRust } from '@astrojs/compiler-rs';

/** Astro 6 has the last compiler in Go, and Astro 7 the first in Rust. */
export type AstroMajor = 6 | 7;

/** A stamp is an attribute in a template literal, or for a custom element a prop. */
const STAMP = / data-loc="(.*?)"|,?\s*"data-loc": ?"(.*?)"/g;

/** What Astro makes of a component: its stamps, and all else. */
export async function compileAstro(source: string, major: AstroMajor) {
  const transform = major === 6 ? transformWithGo : transformWithRust;
  const { code, css, scripts, scope, diagnostics, hydratedComponents, containsHead } =
    await transform(source, { filename: '/a.astro', normalizedFilename: '/a.astro' });
  return {
    stamps: [...code.matchAll(STAMP)].map((match) => match[1] ?? match[2]!),
    rest: {
      // One more prop can break an object's line.
      code: code
        .replace(STAMP, '')
        .replaceAll('{,', '{')
        .replace(/\s*([{}])\s*|(?<=,)\s+/g, '$1'),
      css,
      scope,
      containsHead,
      scripts: scripts.map(({ type }) => type),
      islands: hydratedComponents.length,
      diagnostics: diagnostics.map(({ text }) => text),
    },
  };
}
