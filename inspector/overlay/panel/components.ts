import { isLibraryFile } from '../../adapters/stamps.ts';
import { framesAround } from '../../frames.ts';
import type { Link } from '../../inspect.ts';
import { elementsOf } from '../component-index.ts';
import { button, fill, h, place, type Child } from '../dom.ts';
import { track, unionOf } from '../geometry.ts';
import { placeLink } from '../place-link.ts';
import { detailsOf } from './details.ts';
import { fold } from './fold.ts';
import type { Pinned } from './pinned.ts';

/** Further out, there are mostly layouts and providers. */
const MOST_AT_FIRST = 4;

/** The user's nearest components, the rest of the chain on demand, and the details of one link. */
export function componentsSection(pinned: Pinned): Child {
  const { chain, unfolded } = pinned;
  const own = ownLinks(pinned);
  const atFirst = (own.length > 0 ? own : chain).slice(0, MOST_AT_FIRST);
  if (!atFirst[0]) return undefined;
  const holder = h('div');
  const outline = outliner(pinned);
  const names = chain.map((link) =>
    button(link.name, () => (unfolded.add('details'), choose(link)), {
      className: own.includes(link) ? 'plain name' : 'plain faint',
      title: 'Show its props',
    }),
  );

  function choose(link: Link): void {
    const summary = ['Props, instances and stories of ', h('span.name', {}, link.name)];
    const details = fold('details', unfolded, summary, () => detailsOf(link, pinned));
    function mark(): void {
      const shown = details.open ? link : undefined;
      names.forEach((name, index) => (name.ariaPressed = String(chain[index] === shown)));
      outline(shown);
    }
    details.addEventListener('toggle', () => details.isConnected && mark());
    mark();
    fill(holder, details);
  }
  // After a step to the next instance, the same component stays in view.
  choose(chain.find(({ instance }) => instance === pinned.stepped) ?? atFirst[0]);

  const rows = chain.map((link, index) => h('li.row', {}, names[index], opener(link, pinned)));
  const folded = chain.filter((link) => !atFirst.includes(link));
  const toggle =
    folded.length > 0 &&
    foldRows(
      folded.map((link) => rows[chain.indexOf(link)] as HTMLElement),
      folded.filter((link) => !own.includes(link)).length,
      unfolded,
    );
  const title = h('div.row', {}, h('h2.grow', {}, 'Components'), toggle);
  return [h('section', { 'aria-label': 'Components' }, title, h('ol.chain', {}, rows)), holder];
}

function ownLinks({ chain, element, overlay }: Pinned): Link[] {
  const { frames } = framesAround(element, overlay.settings);
  const libraries = new Set(
    frames.flatMap((frame) =>
      frame.internal || isLibraryFile(frame.file) ? [frame.instance] : [],
    ),
  );
  return chain.filter(({ instance }) => !libraries.has(instance));
}

/** Hides rows where they stand, and gives the button that shows them. */
function foldRows(rows: HTMLElement[], ofLibraries: number, unfolded: Set<string>): HTMLElement {
  const which = ofLibraries === rows.length ? ' from libraries' : `, ${ofLibraries} from libraries`;
  const toggle = button(undefined, () => show(!unfolded.has('chain')), { className: 'link' });
  function show(all: boolean): void {
    unfolded[all ? 'add' : 'delete']('chain');
    for (const row of rows) row.hidden = !all;
    toggle.ariaExpanded = String(all);
    fill(toggle, all ? 'Show fewer' : `Show ${rows.length} more${ofLibraries ? which : ''}`);
  }
  show(unfolded.has('chain'));
  return toggle;
}

/** Gives a function that draws a line around one link's elements, or around none. */
function outliner({ element, overlay, signal }: Pinned): (link: Link | undefined) => void {
  const boundary = h('div.box.boundary');
  let elements: Element[] = [];
  signal.addEventListener('abort', () => overlay.layer.remove(boundary));
  track(
    () => unionOf(elements),
    (box) => place(boundary, box),
    signal,
  );
  return (link) => {
    elements = link ? elementsOf(link.instance, element, overlay.settings) : [];
    place(boundary, unionOf(elements));
    overlay.layer[link && !signal.aborted ? 'add' : 'remove'](boundary);
  };
}

function opener({ site, definition }: Link, { overlay }: Pinned): Child {
  if (site) return placeLink(site, 'Open the call site', overlay);
  return (
    definition && [
      h('span.faint', {}, 'defined in'),
      placeLink(definition, 'Open the definition', overlay),
    ]
  );
}
