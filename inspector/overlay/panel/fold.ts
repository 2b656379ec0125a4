import { h, type Child } from '../dom.ts';

/**
 * Content that is made when it is first unfolded.
 * @param id Under which `unfolded` remembers it for the next element.
 */
export function fold(
  id: string,
  unfolded: Set<string>,
  summary: Child,
  content: () => Child,
): HTMLDetailsElement {
  const details = h('details.fold', { open: unfolded.has(id) }, h('summary', {}, summary));
  function update(): void {
    unfolded[details.open ? 'add' : 'delete'](id);
    if (details.open && details.childElementCount === 1) details.append(h('div', {}, content()));
  }
  details.addEventListener('toggle', update);
  update();
  return details;
}
