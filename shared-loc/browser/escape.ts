/** What some template language would misread inside a quoted attribute. */
const UNSAFE = /[%"'`&<>{}\\\p{Cc}]/gu;

export function escapeText(text: string): string {
  return text.replace(UNSAFE, (char) => (char === "'" ? '%27' : encodeURIComponent(char)));
}

export function escapePath(file: string): string {
  // Nearly every path is this plain, and a search costs less than two replacements.
  if (!/[^\w./-]/.test(file)) return file;
  // A name that ends in `:1:2` would make the stamp read as `file:line:col:endLine:endCol`.
  return escapeText(file).replace(/(:\d+):(\d+)$/, '$1%3A$2');
}

export function unescapePath(text: string): string {
  // Our backslashes are escaped, so a bare one is another tool's Windows separator.
  const path = text.replaceAll('\\', '/');
  try {
    return decodeURIComponent(path);
  } catch {
    // Other tools leave `%` as it is.
    return path;
  }
}
