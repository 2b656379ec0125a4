import type { Adapter, Frame, Site } from './adapter.ts';
import { angular } from './adapters/angular.ts';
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
  const adapters = [...(settings.adapters ?? []), ...BUILT_IN];
  let stamped: Element | undefined;
  for (let element: Element | undefined = start; element; element = parentElement(element)) {
    if (element.hasAttribute(settings.attribute)) stamped ??= element;
    for (const adapter of adapters) {
      const frames = adapter.frames(element);
      if (!frames) continue;
      const makers = () => (element === start && adapter.makers?.(start, frames)) || [];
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
  const element = stamped ?? start;
  return {
    element,
    framework: null,
    frames: framesFromStamps([...lineOf(element)], settings.attribute),
    makers: () => [],
  };
}
