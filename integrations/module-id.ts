export const JSX_FILE = /\.(?:[cm]?jsx?|tsx)$/;
export const SVELTE_FILE = /\.svelte$/;

/** The query of a Vue component's JSX script, as plugin-vue and vue-loader write it. */
export const VUE_JSX_SCRIPT = /[?&]type=script&(?:.*&)?lang[.=][jt]sx\b/;

/** The query of a block that vue-loader takes from the component itself, not from a `src`. */
export const VUE_INLINE_BLOCK = /[?&]vue&type=(?!.*&external\b)/;

/** With these, the module is something made of the file: its text, its URL, its styles. */
const NOT_THE_SOURCE =
  /[?&](?:raw|url|inline|worker|sharedworker|direct|type=(?:style|template))(?:[&=]|$)/;

/** Whether a module holds JSX or Svelte source. `query` starts with its `?`, or is empty. */
export function holdsSource(path: string, query: string): boolean {
  const isSourceFile = JSX_FILE.test(path) || SVELTE_FILE.test(path);
  if (!query) return isSourceFile;
  return !NOT_THE_SOURCE.test(query) && (isSourceFile || VUE_JSX_SCRIPT.test(query));
}

/** The file whose JSX or Svelte source a Vite module holds, if it holds any. */
export function sourcePathOf(id: string): string | undefined {
  const queryAt = id.indexOf('?');
  const path = queryAt < 0 ? id : id.slice(0, queryAt);
  return holdsSource(path, id.slice(path.length)) ? path : undefined;
}
