import type * as OnDemand from './on-demand.ts';
import type { Overlay } from './overlay.ts';

/** Gives `undefined`, and says why, when it cannot be had. */
export function loadRest(overlay: Overlay): Promise<typeof OnDemand | undefined> {
  return import('./on-demand.ts').catch(() => {
    overlay.say(
      'This part did not load. Check that the dev server runs, and reload the page.',
      true,
    );
    return undefined;
  });
}
