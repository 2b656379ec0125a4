import { withDefaults } from '../settings.ts';
import type { Adapter, Frame } from '../adapter.ts';
import { parentElement } from '../ancestors.ts';
import { itemsAround, placeOf, writerOf, writtenParent, type Injectors } from './angular-views.ts';
import { isLibraryFile, writtenName } from './stamps.ts';

type Instance = Record<string, object | undefined>;

/** Angular's debugging functions, which a development build publishes as `ng`. */
interface Debug extends Injectors {
  getComponent(element: Element): Instance | null;
  getDirectiveMetadata(instance: Instance): { inputs: Record<string, string> } | null;
  ɵisSignal?(value: unknown): boolean;
  isSignal?(value: unknown): boolean;
}

/** What Angular's compiler keeps on a component's class. */
interface Definition {
  selectors?: unknown[];
  /** Only on those that were compiled ahead of time with the app. */
  debugInfo?: { className: string; filePath?: string } | null;
  tView?: { consts: unknown[] | null } | null;
}

const SERVICE = /^_?(\w*(?:Router|Route|Service|Store|Client))$/;

const debugOf = (element: Element) =>
  (element.ownerDocument.defaultView as { ng?: Debug } | null)?.ng;

export const angular: Adapter = {
  name: 'angular',
  frames(element) {
    const ng = debugOf(element);
    if (!ng?.getComponent || !placeOf(ng, element)) return null;
    const frames = elementsAround(ng, element).flatMap((host) => {
      const instance = ng.getComponent(host);
      return instance ? toFrame(ng, host, instance) : [];
    });
    return frames.length > 0 ? frames : null;
  },
  rows: (element) => itemsAround(debugOf(element) as Debug, element),
  makers(element, frames) {
    const ng = debugOf(element) as Debug;
    const makers = [];
    for (let host = writerOf(ng, element); host; host = writerOf(ng, host)) {
      const instance = ng.getComponent(host);
      const frame = frames.find((each) => each.instance === instance);
      // What the user's own template leaves without a stamp has no known place.
      if (!frame?.internal) break;
      makers.push(frame);
    }
    return makers;
  },
};

/**
 * The element and all around it, both where it is written and where it is shown. Each comes before
 * those around it, and else the written ones come first.
 */
function elementsAround(ng: Debug, start: Element): Element[] {
  const seen = new Set<Element>();
  const found: Element[] = [];
  function visit(element: Element | undefined): void {
    if (!element || seen.has(element)) return;
    seen.add(element);
    visit(parentElement(element));
    // Asking about the page's own elements would search every view in vain.
    if (!/^(?:html|body)$/.test(element.localName)) visit(writtenParent(ng, element));
    found.push(element);
  }
  visit(start);
  return found.reverse();
}

function isRoot(host: Element): boolean {
  return host.hasAttribute('ng-version') && !host.parentElement?.closest('[ng-version]');
}

function toFrame(ng: Debug, host: Element, instance: Instance): Frame {
  const inputs = () => Object.values(ng.getDirectiveMetadata(instance)?.inputs ?? {});
  const isSignal = (value: unknown) => (ng.isSignal ?? ng.ɵisSignal)?.(value);
  const read = (field: string): [string, unknown] => [
    field,
    isSignal(instance[field]) ? (instance[field] as () => unknown)() : instance[field],
  ];
  const { attribute } = withDefaults({});
  const { debugInfo, selectors, tView } =
    (instance.constructor as { ɵcmp?: Definition }).ɵcmp ?? {};
  return {
    name: debugInfo?.className ?? writtenName(instance.constructor.name, selectors),
    // A hot update keeps the class, and replaces this.
    type: debugInfo ?? instance.constructor,
    instance,
    file: debugInfo?.filePath,
    internal: debugInfo
      ? isLibraryFile(debugInfo.filePath)
      : !host.hasAttribute('ng-version') &&
        !tView?.consts?.some((each) => Array.isArray(each) && each.includes(attribute)),
    // A component keeps what it injects in its fields.
    providers: () =>
      Object.values(instance).flatMap(
        (value) => SERVICE.exec(value?.constructor?.name ?? '')?.[1] ?? [],
      ),
    // The page's tag is where the root was put, and no call of it.
    site: () => (isRoot(host) ? null : host.getAttribute(attribute)),
    props: () => Object.fromEntries(inputs().map(read)),
    state: () =>
      Object.fromEntries(
        Object.keys(instance)
          .filter((field) => field !== '__ngContext__' && !inputs().includes(field))
          .map(read),
      ),
  };
}
