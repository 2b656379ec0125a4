import type { Location } from '../../shared-loc/browser/location.ts';
import type { Settings } from '../settings.ts';

export const EDITORS: Record<string, { label: string; template: string }> = {
  vscode: { label: 'VS Code', template: 'vscode://file{/file}:{line}:{column}' },
  cursor: { label: 'Cursor', template: 'cursor://file{/file}:{line}:{column}' },
  jetbrains: {
    label: 'JetBrains',
    template: 'webstorm://open?file={file}&line={line}&column={column}',
  },
  zed: { label: 'Zed', template: 'zed://file{/file}:{line}:{column}' },
};

/** @param editor A key of `EDITORS`, or a template. */
export function editorUrl(
  editor: string,
  { file, line, column }: Location,
  settings: Settings,
): string {
  const path = mapPath(joinPath(settings.root ?? '', file), settings.pathMap ?? {});
  const escaped = encodeURIComponent(path).replace(/%2F|%3A/g, decodeURIComponent);
  // `{/file}` also gives a Windows path the slash that a URL's path starts with.
  const values: Record<string, unknown> = {
    file: escaped,
    '/file': escaped.replace(/^\/?/, '/'),
    line,
    column,
  };
  return (EDITORS[editor]?.template ?? editor).replace(/\{(\/?\w+)}/g, (text, name: string) =>
    String(values[name] ?? text),
  );
}

function joinPath(root: string, file: string): string {
  const parts =
    root && !/^(?:\/|[a-z]:)/i.test(file) ? root.replace(/[\\/]$/, '').split(/[\\/]/) : [];
  for (const part of file.split('/')) {
    if (part === '..' && parts.length > 1) parts.pop();
    else parts.push(part);
  }
  return parts.join('/');
}

function mapPath(path: string, pathMap: Record<string, string>): string {
  const [from, to] =
    Object.entries(pathMap)
      .map((pair) => pair.map((folder) => folder.replaceAll('\\', '/').replace(/\/?$/, '/')))
      .filter(([folder = '']) => path.startsWith(folder))
      .sort(([a = ''], [b = '']) => b.length - a.length)[0] ?? [];
  return from ? to + path.slice(from.length) : path;
}
