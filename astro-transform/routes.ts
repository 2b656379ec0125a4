// Astro's routing, which goes by the names of the files under src/pages.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const PAGE = /\.(?:astro|mdx?|html)$/;
const NOT_FOUND = '/404';

/** The files that can have rendered a URL's path, which comes without the base. */
export function pagesAt(path: string, root: string): string[] {
  const folder = join(root, 'src', 'pages');
  const pages = filesIn(folder)
    .map((file) => `/${file.replaceAll('\\', '/')}`)
    .filter((file) => PAGE.test(file) && !file.includes('/_'))
    .map((file) => ({ file, route: withoutEnd(file.replace(PAGE, '')) }));
  const wanted = withoutEnd(path.replace(/\.html$/, ''));
  const fixed = pages.filter(({ route }) => route === wanted);
  // A route with a parameter can decline a value, and then the next one gets it.
  const open = pages.filter(({ route }) => route === NOT_FOUND || patternOf(route).test(wanted));
  return (fixed.length > 0 ? fixed : open).map(({ file }) => join(folder, file));
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' });
  } catch {
    return [];
  }
}

function withoutEnd(route: string): string {
  return route.replace(/\/(?:index)?$/, '');
}

function patternOf(route: string): RegExp {
  const source = route.replace(/\/?\[\.{3}[^\]]*]|\[[^\]]*]|[^\w/]/g, (part) => {
    if (part.includes('[...')) return part.startsWith('/') ? '(?:/.*)?' : '.*';
    return part.length > 1 ? '[^/]+' : `\\${part}`;
  });
  return new RegExp(`^${source}$`);
}
