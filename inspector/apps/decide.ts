// Finds the app that wrote a tag, by evidence that leaves no other. Else it refuses.

import { decode } from '../../shared-loc/browser/decode.ts';
import type { Claim } from '../../shared-loc/browser/protocol.ts';
import { isOfPage } from '../adapters/stamps.ts';
import { get } from '../server.ts';
import { withDefaults, type Settings } from '../settings.ts';
import { addressOf, isHome, settingsOf } from './owner.ts';
import type { App } from './register.ts';
import { appsBehind, homeOf, isModuleOf, modulesWith, sceneOf, type Scene } from './scripts.ts';
import { writerOf, type Subject } from './witness.ts';

/** An app that has the tag, or with no `claim`, one that could not be asked. */
interface Suspect {
  app: App;
  claim?: Claim;
}

/** Many elements can have one stamp, and are asked about together. */
const asking = new Map<string, Promise<unknown>>();

export async function decide(subject: Subject, base: Settings): Promise<Settings> {
  const scene = sceneOf(subject.element);
  // An inspector that the app has mounted by itself.
  if (!scene.apps.some((app) => isHome(app, base)))
    scene.apps.push({ from: base.from ?? '', app: base.app, scripts: [], settings: base });
  const found = serverOfPage(subject, scene, base) ?? (await findApp(subject, scene, base));
  if (typeof found !== 'string') return settingsOf(found, base);
  return { ...base, refusal: found, root: undefined, editorUrl: undefined, edit: false };
}

/** Every app has an `index.html`. The one in view is from the app that the page's address leads to. */
function serverOfPage(subject: Subject, { apps }: Scene, base: Settings): App | undefined {
  const { element, instance, stamp } = subject;
  if (instance || !stamp || !isOfPage(element, withDefaults(base).attribute)) return undefined;
  const [app, rival] = apps
    .filter(({ from }) => element.ownerDocument.URL.startsWith(from))
    .sort((a, b) => b.from.length - a.from.length);
  return app?.from === rival?.from ? undefined : app;
}

/** Gives the app, or why there is none. */
async function findApp(subject: Subject, scene: Scene, base: Settings): Promise<App | string> {
  const { stamp } = subject;
  const file = decode(stamp ?? null)?.file;
  const writer = writerOf(subject);
  const isScript = !!writer?.includes('://');
  const path = writer && !isScript && (!file || isModuleOf(writer, file)) ? writer : undefined;
  const apps = writer && isScript ? appsBehind(writer, file, scene) : scene.apps;
  if (writer && apps.length === 0) return strange(homeOf(writer, file, scene) ?? writer);

  const byPath = path ? apps.filter((app) => hasPath(app, path, file)) : [];
  if (byPath[0] && byPath.length === 1) return byPath[0];
  const rivals = path || isScript || !stamp ? [] : await rivalsFor(stamp, file, scene);
  if (apps[0] && apps.length === 1 && !path && rivals.length === 0) return apps[0];

  const asked = await Promise.all(apps.map((app) => ask(app, subject, scene, base)));
  let suspects = asked.flatMap((each) => each ?? []);
  if (path) {
    suspects = suspects.filter(({ claim }) => !claim || claim.path === path);
    // Routes that stand apart from any compiler can see the files under another path.
    const apart = asked.flatMap((each) => (each && !each.app.app ? each : []));
    if (!suspects.some(({ claim }) => claim) && apart.length > 0) suspects = apart;
    if (suspects.length === 0) return strange(path);
  }
  if (rivals[0] && suspects.length === 0) return strange(rivals[0]);
  const winner = rivals.length === 0 && singleOut(suspects, subject);
  if (winner) return winner.app;
  return unsure(subject, suspects, rivals, apps);
}

function hasPath({ app, settings }: App, path: string, file: string | undefined): boolean {
  const root = (app ?? settings?.root)?.replaceAll('\\', '/');
  if (!root || !file) return !!root && path.startsWith(`${root}/`);
  const ups = file.split('/').filter((part) => part === '..').length;
  const folders = root.split('/');
  return path === [...folders.slice(0, folders.length - ups), file.slice(3 * ups)].join('/');
}

/** The servers without an overlay here that have sent the page a module with this stamp. */
async function rivalsFor(stamp: string, file: string | undefined, scene: Scene): Promise<string[]> {
  const strangers = scene.loaded.filter(
    (url) => isModuleOf(url, file) && appsBehind(url, file, scene).length === 0,
  );
  const found = await once(`${stamp} ${strangers.join()}`, () => modulesWith(stamp, strangers));
  return [...new Set(found.map((url) => homeOf(url, file, scene) ?? url))];
}

/** Gives nothing if the app cannot have written the tag. */
async function ask(
  app: App,
  { stamp, element, instance }: Subject,
  scene: Scene,
  base: Settings,
): Promise<Suspect | undefined> {
  if (!stamp) return { app };
  const settings = settingsOf(app, base);
  const answer = await once(`${addressOf(settings)} ${stamp}`, () =>
    get<{ claim: Claim | null }>(settings, 'owns', { loc: stamp }).catch(() => undefined),
  );
  if (!answer) return (await mayHaveSent(app, stamp, scene)) ? { app } : undefined;
  const { claim } = answer;
  const isOtherTag =
    !instance && claim?.element && claim.element !== element.localName.toLowerCase();
  return claim && !isOtherTag ? { app, claim } : undefined;
}

/** Where the routes don't answer, Vite's modules still show what the app holds. */
async function mayHaveSent(app: App, stamp: string, scene: Scene): Promise<boolean> {
  const file = decode(stamp)?.file;
  if (!file || !scene.loaded.includes(`${app.from}@vite/client`)) return true;
  const own = scene.loaded.filter(
    (url) => isModuleOf(url, file) && homeOf(url, file, scene) === app.from,
  );
  return (await modulesWith(stamp, own)).length > 0;
}

function singleOut(suspects: Suspect[], { element, instance }: Subject): Suspect | undefined {
  const isSameFile = ({ claim: a }: Suspect, { claim: b }: Suspect) =>
    !!a && a.path === b?.path && a.machine === b.machine;
  return suspects.find((one) =>
    suspects.every(
      (other) =>
        one === other || isSameFile(one, other) || (!instance && fitsBetter(one, other, element)),
    ),
  );
}

/** Only what both tags have written out counts, since an expression can give anything. */
function fitsBetter({ claim: one }: Suspect, { claim: other }: Suspect, element: Element): boolean {
  if (!one || !other) return false;
  const squeeze = (text: string | null) => text?.replace(/\s+/g, ' ').trim();
  const rows: [string | null, string | null | undefined, string | null | undefined][] = [
    [element.textContent, one.text, other.text],
    ...([...element.attributes].map(({ name, value }): [string, string?, string?] => [
      value,
      one.attributes[name],
      other.attributes[name],
    ]) as [string, string | undefined, string | undefined][]),
  ];
  const fits = rows.flatMap(([shown, a, b]) =>
    typeof a === 'string' && typeof b === 'string'
      ? Number(squeeze(a) === squeeze(shown)) - Number(squeeze(b) === squeeze(shown))
      : [],
  );
  return fits.includes(1) && !fits.includes(-1);
}

function once<T>(key: string, work: () => Promise<T>): Promise<T> {
  if (!asking.has(key))
    asking.set(
      key,
      work().finally(() => asking.delete(key)),
    );
  return asking.get(key) as Promise<T>;
}

function strange(source: string): string {
  return `This comes from ${source}, an app that has no inspector in this page. Add locstamp's plugin to that app, with "inspector" on.`;
}

function unsure({ stamp }: Subject, suspects: Suspect[], rivals: string[], all: App[]): string {
  const nameOf = ({ app, settings, from }: App) => app ?? settings?.root ?? from;
  const tag = stamp ?? 'this tag';
  if (suspects.length === 0)
    return `None of this page's apps has ${tag} as the page shows it: ${all.map(nameOf).join(', ')}. Reload the page.`;
  const names = [...suspects.map(({ app }) => nameOf(app)), ...rivals];
  const silent = suspects.find(({ claim }) => !claim);
  const remedy = silent
    ? `Check that ${nameOf(silent.app)} is served, and that its "allowedOrigins" lists ${location.origin}.`
    : 'Open the app on a page of its own, or give the apps one "root", so that their paths differ.';
  return `Several apps on this page have ${tag}, and nothing tells whose this is: ${names.join(' or ')}. ${remedy}`;
}
