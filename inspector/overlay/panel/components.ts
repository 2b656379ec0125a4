import type { Link } from '../../inspect.ts';
import { storySection } from '../../stories/story-section.ts';
import { instancesLike } from '../component-index.ts';
import { button, fill, h, place, section, showLocation, type Child } from '../dom.ts';
import { track, unionOf } from '../geometry.ts';
import type { Pinned } from './pinned.ts';
import { valueRows } from './value-tree.ts';

/** The chain, and the details of the link that is chosen in it. */
export function componentsSection(pinned: Pinned): Child {
  const { chain, overlay, signal } = pinned;
  if (!chain[0]) return undefined;
  const details = h('div');
  const boundary = h('div.box.boundary');
  let own: Element[] = [];
  signal.addEventListener('abort', () => overlay.layer.remove(boundary));

  const choices = chain.map((link) =>
    button(link.name, () => choose(link), { className: 'plain name' }),
  );
  function choose(link: Link): void {
    choices.forEach((choice, index) => (choice.ariaPressed = String(chain[index] === link)));
    const instances = instancesLike(link.instance, pinned.element, overlay.settings);
    own = instances.get(link.instance) ?? [];
    overlay.layer.add(boundary);
    boundary.parentNode?.prepend(boundary);
    fill(details, detailsOf(link, instances, pinned), storySection(link, pinned));
  }
  choose(chain[0]);
  track(
    () => unionOf(own),
    (box) => place(boundary, box),
    signal,
  );

  const rows = chain.map((link, index) => h('li.row', {}, choices[index], opener(link, pinned)));
  return [section('Components', h('ol', {}, rows)), details];
}

function opener({ site, definition }: Link, { overlay }: Pinned): Child {
  const loc = site ?? definition;
  if (!loc) return undefined;
  return button(site ? showLocation(site) : `defined in ${loc.file}`, () => overlay.open(loc), {
    className: 'link mono',
    title: site ? 'Open the call site' : 'Open the definition',
  });
}

function detailsOf(link: Link, instances: Map<object, Element[]>, pinned: Pinned): Child {
  const keys = [...instances.keys()];
  const index = keys.indexOf(link.instance);
  function step(by: number): void {
    const [element] = instances.get(keys.at((index + by) % keys.length) as object) ?? [];
    element?.scrollIntoView({ block: 'nearest' });
    if (element) pinned.pin(element);
  }
  const steps = keys.length > 1 && [
    button('Previous', () => step(-1)),
    button('Next', () => step(1)),
  ];
  const state = valueRows(link.state);
  return [
    section(
      `Props of ${link.name}`,
      h('div.mono', {}, valueRows(link.props) ?? h('span.faint', {}, 'none')),
    ),
    state && section('State', h('div.mono', {}, state)),
    index >= 0 &&
      h(
        'section',
        {},
        h('div.row', {}, h('span.grow', {}, `Instance ${index + 1} of ${keys.length}`), steps),
      ),
  ];
}
