import type { Adapter, Frame, Site } from './adapter.ts';
import { angular } from './adapters/angular.ts';
import { litFrames, litMakers, renderedBy, wayUp } from './adapters/lit.ts';
import { react } from './adapters/react.ts';
import { framesFromStamps } from './adapters/stamps.ts';
import { svelte } from './adapters/svelte.ts';
import { vue } from './adapters/vue.ts';
import { lineOf, parentElement } from './ancestors.ts';
import type { Settings } from './settings.ts';

const BUILT_IN: Adapter[] = [react, vue, svelte, angular];

export interface Owned {
  /** The nearest element that a framework rendered or that has a stamp. */
  element: Element;
  framework: string | null;
  frames: Frame[];
  /** Those of `frames` that are known to have made the element that was asked about. */
  makers(): Frame[];
  /** The list items around `element`, where its adapter knows them. */
  rows?(): unknown[] | undefined;
  /** That element's own tag, where its adapter knows it without a stamp. */
  site?: Site;
}

/** Climbs past elements that no framework knows, such as the ones that `innerHTML` made. */
export function framesAround(start: Element, settings: Settings & { attribute: string }): Owned {
  const { attribute } = settings;
  const adapters = [...(settings.adapters ?? []), ...BUILT_IN];
  let stamped: Element | undefined;
  for (let element: Element | undefined = start; element; element = parentElement(element)) {
    if (element.hasAttribute(attribute)) stamped ??= element;
    for (const adapter of adapters) {
      const outer = adapter.frames(element);
      if (!outer) continue;
      const inner = litFrames(wayUp(start, element, attribute), attribute).filter(
        ({ instance }) => !outer.some((frame) => frame.instance === instance),
      );
      const frames = inner.length > 0 ? [...inner, ...outer] : outer;
      const makers = () => {
        const [found, made] = litMakers(start, inner, attribute);
        return [...found, ...((made === element && adapter.makers?.(made, outer)) || [])];
      };
      return {
        element: stamped ?? element,
        framework: adapter.name,
        frames,
        makers,
        rows: () => adapter.rows?.(element),
        // It can take a search, and the outline asks about every element.
        get site() {
          return element === start && stamped !== start ? adapter.site?.(start) : null;
        },
      };
    }
  }
  const frames = framesWithoutFramework(start, attribute);
  const makers = () => litMakers(start, frames, attribute)[0];
  return { element: stamped ?? start, framework: null, frames, makers };
}

/** Lit's elements, and for what none of those has rendered, what the stamps tell. */
function framesWithoutFramework(start: Element, attribute: string): Frame[] {
  const [way, line] = [wayUp(start, undefined, attribute), [...lineOf(start)]];
  const outside = line.slice(line.findLastIndex(renderedBy) + 1);
  const depthOf = ({ instance }: Frame) => way.indexOf(instance as Element);
  return [...litFrames(way, attribute), ...framesFromStamps(outside, attribute)].sort(
    (a, b) => depthOf(a) - depthOf(b),
  );
}
