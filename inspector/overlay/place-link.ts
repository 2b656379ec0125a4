import type { Location } from '../../shared-loc/browser/location.ts';
import { button, h, showLocation } from './dom.ts';

/** A place on one line. If it is too long, its folders give way, and the tooltip has it whole. */
export function placeLink(
  loc: Location,
  action: string,
  overlay: { open(loc: Location): unknown },
): HTMLButtonElement {
  const whole = showLocation(loc);
  const cut = whole.lastIndexOf('/') + 1;
  const text = h(
    'bdi',
    { dir: 'ltr' },
    h('span.folders', {}, whole.slice(0, cut)),
    whole.slice(cut),
  );
  return button(text, () => overlay.open(loc), {
    className: 'link mono path',
    title: `${action}: ${whole}`,
  });
}
