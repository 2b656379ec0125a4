// These patterns also go to Turbopack, and so keep to what Rust's engine reads.

/** Lit's packages, and those of its labs that export tags of their own around Lit's. */
const PACKAGE =
  '(?:lit|lit-html|lit-element|@polymer/lit-element|@lit/[a-z-]+|@lit-labs/(?:ssr|signals|preact-signals))';
/** A page without a bundler imports from a CDN, and Deno by a prefix. */
const PLACE = '(?:npm:|https://[a-z0-9.-]+/(?:npm/|gh/)?)?';
const SPECIFIER = `${PLACE}${PACKAGE}(?:[/@?][^"'\\s]*)?`;

const WHOLE = new RegExp(`^${SPECIFIER}$`);

/** Every file that imports from Lit matches. */
export const NAMES_LIT = new RegExp(`(?:from|import|require)[\\s(]*["']${SPECIFIER}["']`);

export function isLitModule(specifier: string): boolean {
  return WHOLE.test(specifier);
}

/** Only the tags of these take an expression for a tag's name. */
export function isStaticModule(specifier: string): boolean {
  return /\/static(?:-html)?\b/.test(specifier);
}
