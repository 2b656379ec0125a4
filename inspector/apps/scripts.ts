// Which app a script belongs to.

import { isNearby, isScript, registerOf, viteBase, type App } from './register.ts';

/** The apps and scripts of the page, and of the frames that an element stands in. */
export interface Scene {
  apps: App[];
  loaded: string[];
}

export function sceneOf(element: Element): Scene {
  const views = new Set<Window>();
  for (let view: Window | null = element.ownerDocument.defaultView; view && view !== window;) {
    views.add(view);
    view = view.frameElement?.ownerDocument.defaultView ?? null;
  }
  const scene: Scene = { apps: [], loaded: [] };
  for (const view of [window, ...views]) {
    const { apps = [], loaded } = registerOf(view) ?? {};
    const isNew = ({ from, app }: App) =>
      !scene.apps.some((each) => each.from === from && each.app === app);
    scene.apps.push(...apps.filter(isNew));
    const listed = () => view.performance.getEntriesByType('resource').filter(isScript);
    scene.loaded = [...scene.loaded, ...(loaded ?? listed().map(({ name }) => name))];
  }
  return scene;
}

/**
 * The apps that the script can be from. None means a server that has no overlay here.
 * @param file Of the tag that the script wrote.
 */
export function appsBehind(script: string, file: string | undefined, scene: Scene): App[] {
  const { apps } = scene;
  const named = apps.filter(({ scripts }) => scripts.includes(script));
  if (named.length > 0 && script.startsWith('http')) return named;
  const home = homeOf(script, file, scene);
  if (!home) return apps;
  const isBase = home.endsWith('/');
  // A bundle looks for the routes on the page's server, wherever it is from itself.
  const urlsOf = ({ from, scripts, settings }: App) =>
    settings?.origins && scripts.some((url) => url.startsWith('http'))
      ? scripts
      : [from, ...scripts];
  const found = apps.filter((app) =>
    isBase ? app.from === home : urlsOf(app).some((url) => url.startsWith(`${home}/`)),
  );
  // Routes that stand apart from any compiler can be for any script.
  return found.length > 0 ? found : apps.filter(({ app }) => !app);
}

/** The base of the Vite server that has the module, a bundle's origin, or webpack's namespace. */
export function homeOf(script: string, file: string | undefined, scene: Scene): string | undefined {
  if (!script.startsWith('http')) {
    const hasNamespaces = scene.apps.some(({ scripts }) => scripts.some(namespaceOf));
    return hasNamespaces ? namespaceOf(script) : undefined;
  }
  const url = new URL(script);
  if (!isNearby(url)) return undefined;
  const bases = isModuleOf(script, file)
    ? scene.loaded.flatMap((each) => viteBase(each) ?? [])
    : [];
  const [base] = bases
    .filter((each) => script.startsWith(each))
    .sort((a, b) => b.length - a.length);
  return base ?? url.origin;
}

/** The modules that the page has loaded of a file of this name, and that hold the stamp. */
export async function modulesWith(stamp: string, urls: string[]): Promise<string[]> {
  const texts = await Promise.all(
    urls.map((url) =>
      fetch(url).then(
        (response) => response.text(),
        // What cannot be read may hold it.
        () => stamp,
      ),
    ),
  );
  return urls.filter((_, index) => texts[index]?.includes(stamp));
}

/** By the name alone, since the stamps' root need not be the server's. */
export function isModuleOf(url: string, file: string | undefined): boolean {
  const name = file?.split('/').at(-1);
  const last = url.replace(/\?.*/, '').split('/').at(-1);
  return !!name && (last === name || last === encodeURI(name));
}

function namespaceOf(script: string): string | undefined {
  return /^webpack:\/\/[^/]+/.exec(script)?.[0];
}
