/** Matches a path with one of `extensions`, in a form that Go's and Rust's engines read too. */
export function extensionPattern(extensions: string[]): RegExp {
  return new RegExp(`\\.(?:${extensions.map((each) => each.slice(1)).join('|')})$`);
}
