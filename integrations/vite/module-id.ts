import { JSX_FILE, SVELTE_FILE } from '../stamp-module.ts';

/** With these, the module is something made of the file: its text, its URL, its styles. */
const NOT_THE_SOURCE =
  /(?:^|&)(?:raw|url|inline|worker|sharedworker|direct|type=(?:style|template))(?:[&=]|$)/;
const VUE_JSX_SCRIPT = /(?:^|&)type=script&.*lang\.[jt]sx$/;

/** The file whose JSX or Svelte source a module holds, if it holds any. */
export function sourcePathOf(id: string): string | undefined {
  const [path = '', query = ''] = id.split(/\?(.*)/s);
  if (NOT_THE_SOURCE.test(query)) return undefined;
  return JSX_FILE.test(path) || SVELTE_FILE.test(path) || VUE_JSX_SCRIPT.test(query)
    ? path
    : undefined;
}
