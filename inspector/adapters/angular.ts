import { withDefaults } from '../settings.ts';
import type { Adapter, Frame } from '../adapter.ts';
import { lineOf } from '../ancestors.ts';

type Instance = Record<string, object | undefined>;

/** Angular's debugging functions, which a development build publishes as `ng`. */
interface Debug {
  getComponent(element: Element): Instance | null;
  getDirectiveMetadata(instance: Instance): { inputs: Record<string, string> } | null;
  ɵisSignal?(value: unknown): boolean;
  isSignal?(value: unknown): boolean;
}

const SERVICE = /^_?(\w*(?:Router|Route|Service|Store|Client))$/;

export const angular: Adapter = {
  name: 'angular',
  frames(element) {
    const ng = (element.ownerDocument.defaultView as { ng?: Debug } | null)?.ng;
    if (!ng?.getComponent) return null;
    // A component's host is an element, so the DOM holds the whole chain.
    const frames = [...lineOf(element)].flatMap((host) => {
      const instance = ng.getComponent(host);
      return instance ? toFrame(ng, host, instance) : [];
    });
    return frames.length > 0 ? frames : null;
  },
};

function toFrame(ng: Debug, host: Element, instance: Instance): Frame {
  const inputs = () => Object.values(ng.getDirectiveMetadata(instance)?.inputs ?? {});
  const isSignal = (value: unknown) => (ng.isSignal ?? ng.ɵisSignal)?.(value);
  const read = (field: string): [string, unknown] => [
    field,
    isSignal(instance[field]) ? (instance[field] as () => unknown)() : instance[field],
  ];
  return {
    // esbuild names a class that refers to itself `_Name`.
    name: instance.constructor.name.replace(/^_/, ''),
    type: instance.constructor,
    instance,
    // A component keeps what it injects in its fields.
    providers: () =>
      Object.values(instance).flatMap(
        (value) => SERVICE.exec(value?.constructor?.name ?? '')?.[1] ?? [],
      ),
    site: () => host.getAttribute(withDefaults({}).attribute),
    props: () => Object.fromEntries(inputs().map(read)),
    state: () =>
      Object.fromEntries(
        Object.keys(instance)
          .filter((field) => field !== '__ngContext__' && !inputs().includes(field))
          .map(read),
      ),
  };
}
