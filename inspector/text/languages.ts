// Which language a page shows. Its `lang` is often stale or hard-coded, so only the running library's
// word counts as knowing.

import type { TextQuery } from '../../shared-loc/browser/text.ts';
import { placeOf, type Injectors } from '../adapters/angular-views.ts';
import { currentLine, fiberOf, lineOf as fibersAround } from '../adapters/react-fiber.ts';
import { lineOf } from '../ancestors.ts';

type Bag = Record<string, unknown>;

/** A library's language, and then its fallbacks. */
type Chain = unknown[] | undefined;

interface InVue {
  __vueParentComponent?: {
    ctx: object;
    root: { ctx: object };
    appContext: { config: { globalProperties: Record<string, Bag | undefined> } };
  };
}

/** Transloco's or ngx-translate's. */
interface Service {
  getActiveLang?(): unknown;
  getCurrentLang?(): unknown;
  getFallbackLang?(): unknown;
  currentLang?: unknown;
  defaultLang?: unknown;
}

const PARAGLIDE = 'PARAGLIDE_LOCALE';
/** Where an Angular view keeps the one around it. */
const PARENT = 3;

export function languagesAt(element: Element): Pick<TextQuery, 'languages' | 'knowsLanguage'> {
  const declared = element.closest('[lang]')?.getAttribute('lang');
  const running = runningLanguages(element, declared);
  return { languages: running ?? (declared ? [declared] : []), knowsLanguage: !!running };
}

function runningLanguages(element: Element, declared?: string | null): string[] | undefined {
  try {
    const around = [...lineOf(element)];
    const chain = [inReact, inVue, inAngular].map((read) => read(around)).find(Boolean);
    if (typeof chain?.[0] === 'string') return chain.filter((each) => typeof each === 'string');
    return declared && isParaglides(declared, element.ownerDocument) ? [declared] : undefined;
  } catch {
    // These are the app's own objects, and storage can be closed to a page.
    return undefined;
  }
}

/** A getter of the app's can warn, or do anything. */
function own(of: unknown, key: string): unknown {
  return of && typeof of === 'object' ? Object.getOwnPropertyDescriptor(of, key)?.value : undefined;
}

function ofI18next(holder: unknown): Chain {
  // react-i18next hands out copies of its instance.
  const instance = own(holder, '__original') ?? holder;
  const languages = own(instance, 'translator') && own(instance, 'languages');
  return Array.isArray(languages) ? languages : undefined;
}

function inReact(around: Element[]): Chain {
  const start = around.map(fiberOf).find(Boolean);
  for (const { memoizedProps, memoizedState } of start ? currentLine(fibersAround(start)) : []) {
    const context = own(memoizedProps, 'value');
    // next-intl's.
    if (own(context, 'getMessageFallback')) return [own(context, 'locale')];
    const holders = [own(context, 'i18n')];
    // Without a provider, `useTranslation` has the instance in a ref, or among a memo's inputs.
    for (let hook = memoizedState; own(hook, 'queue') !== undefined; hook = own(hook, 'next')) {
      const state = own(hook, 'memoizedState');
      const inputs = own(state, '1') ?? own(state, 'deps');
      holders.push(own(state, 'current'), own(inputs, '0'));
    }
    const chain = holders.map(ofI18next).find(Boolean);
    if (chain) return chain;
  }
  return undefined;
}

function inVue(around: Element[]): Chain {
  const instance = (around as InVue[]).map((each) => each.__vueParentComponent).find(Boolean);
  const { $i18n, $i18next } = instance?.appContext.config.globalProperties ?? {};
  // With vue-i18n's older API, each component that has a state has its own.
  const local = own(instance?.ctx, '$i18n') ?? own(instance?.root.ctx, '$i18n');
  const i18n = (local as Bag | undefined) ?? $i18n;
  if (i18n) return [i18n.locale, i18n.fallbackLocale].flat();
  return $i18next?.languages as Chain;
}

/** A pipe, a directive or a component has the library's service in a field. */
function inAngular(around: Element[]): Chain {
  const { ng } = (around[0]?.ownerDocument.defaultView ?? {}) as { ng?: Injectors };
  const place = ng?.getInjector && around.map((each) => placeOf(ng, each)).find(Boolean);
  for (let view: unknown = place?.[0]; Array.isArray(view); view = view[PARENT]) {
    for (const slot of view as unknown[]) {
      const isInstance = slot && typeof slot === 'object' && !Array.isArray(slot);
      for (const key of isInstance ? Object.keys(slot) : []) {
        const chain = ofService(own(slot, key) as Service | undefined);
        if (chain) return chain;
      }
    }
  }
  return undefined;
}

function ofService(service: Service | undefined): Chain {
  const methods: unknown = service && Object.getPrototypeOf(service);
  if (own(methods, 'selectTranslate')) return [service?.getActiveLang?.()];
  if (!own(methods, 'instant')) return undefined;
  return service?.getCurrentLang
    ? [service.getCurrentLang(), service.getFallbackLang?.()]
    : [service?.currentLang, service?.defaultLang];
}

/** Paraglide shows a page nothing but what it stores, which a `lang` that agrees bears out. */
function isParaglides(language: string, { cookie, defaultView }: Document): boolean {
  const stored = new RegExp(`(?:^|; )${PARAGLIDE}=([^;]*)`).exec(cookie)?.[1];
  return (defaultView?.localStorage.getItem(PARAGLIDE) ?? stored) === language;
}
