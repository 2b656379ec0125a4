// What the panel tells of one component, when asked.

import type { Link } from '../../inspect.ts';
import { storySection } from '../../stories/story-section.ts';
import { instancesLike } from '../component-index.ts';
import { button, fill, h, section, type Child } from '../dom.ts';
import type { Pinned } from './pinned.ts';
import { valueRows } from './value-tree.ts';

export function detailsOf(link: Link, pinned: Pinned): Child {
  const props = valueRows(link.props) ?? h('span.faint', {}, 'none');
  const state = valueRows(link.state);
  return [
    section(`Props of ${link.name}`, h('div.mono', {}, props)),
    state && section('State', h('div.mono', {}, state)),
    instancesSection(link, pinned),
    storySection(link, pinned),
  ];
}

function instancesSection({ instance }: Link, pinned: Pinned): HTMLElement {
  const { element, overlay, signal } = pinned;
  const row = h('div.row', {}, h('span.faint', {}, 'Counting instances…'));
  const holder = h('section', { 'aria-label': 'Instances' }, row);
  void instancesLike(instance, element, overlay.settings, signal).then((instances) => {
    const all = [...instances];
    const index = all.findIndex(([each]) => each === instance);
    if (index < 0) return holder.remove();
    function step(by: number): void {
      const [next, first] = all.at((index + by) % all.length) ?? [];
      first?.scrollIntoView({ block: 'nearest' });
      if (first) pinned.pin(first, next);
    }
    fill(
      row,
      h('span.grow', {}, `Instance ${index + 1} of ${all.length}`),
      all.length > 1 && [button('Previous', () => step(-1)), button('Next', () => step(1))],
    );
  });
  return holder;
}
