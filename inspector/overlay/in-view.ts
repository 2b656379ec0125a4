/** Elements that follow each other in a document, and so mostly move together. */
interface Group {
  page: Document;
  members: Set<Element>;
  /** How far the members reach from the corner of one of them. Without it, none has a box. */
  reach?: { anchor: Element; left: number; top: number; right: number; bottom: number };
  isWatched: boolean;
}

const GROUP_SIZE = 40;
/** Watching this many groups costs too little to choose among them. */
const FEW_GROUPS = 25;
/** How many groups are measured anew in a frame in which something has moved. Else it is one. */
const SURVEYS_IN_MOTION = 4;

/**
 * Which of many elements can be seen. The browser tells that, but spends a whole frame on 10,000, so
 * it is asked only about the groups that lie near the window.
 */
export class InView {
  readonly elements = new Set<Element>();
  /** The one that was measured longest ago comes first. */
  readonly #groups = new Set<Group>();
  readonly #grown = new Set<Group>();
  readonly #groupOf = new Map<Element, Group>();
  readonly #observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      const isSeen = isIntersecting && this.#groupOf.get(target)?.isWatched;
      this.elements[isSeen ? 'add' : 'delete'](target);
    }
  });

  /** An element that has moved in the tree is added again. */
  add(element: Element): void {
    this.delete(element);
    const page = element.ownerDocument;
    let group = [...this.#grown].at(-1);
    if (group?.page !== page || group.members.size === GROUP_SIZE)
      group = { page, members: new Set(), isWatched: false };
    group.members.add(element);
    this.#grown.add(group);
    this.#groupOf.set(element, group);
  }

  delete(element: Element): void {
    const group = this.#groupOf.get(element);
    if (!group) return;
    this.#groupOf.delete(element);
    this.#unwatch(element);
    group.members.delete(element);
    if (group.members.size === 0) this.#groups.delete(group);
  }

  /** Call it once a frame. */
  update(hasMoved: boolean): void {
    const oldest = [...this.#groups].slice(0, hasMoved ? SURVEYS_IN_MOTION : 1);
    const surveyed = [...this.#grown, ...oldest].filter(({ members }) => members.size > 0);
    this.#grown.clear();
    for (const group of surveyed) {
      group.reach = reachOf(group.members);
      this.#groups.delete(group);
      this.#groups.add(group);
    }
    const areFew = this.#groups.size <= FEW_GROUPS;
    for (const group of hasMoved ? this.#groups : surveyed)
      this.#watch(group, areFew || this.#shows(group) || isNear(group));
  }

  stop(): void {
    this.#observer.disconnect();
  }

  /** A member that is fixed to the window stays in view when the others leave. */
  #shows({ isWatched, members }: Group): boolean {
    return isWatched && [...members].some((member) => this.elements.has(member));
  }

  #watch(group: Group, on: boolean): void {
    if (group.isWatched === on) return;
    group.isWatched = on;
    for (const member of group.members) {
      if (on) this.#observer.observe(member);
      else this.#unwatch(member);
    }
  }

  #unwatch(element: Element): void {
    this.#observer.unobserve(element);
    this.elements.delete(element);
  }
}

function reachOf(members: Set<Element>): Group['reach'] {
  const placed = [...members]
    .map((element) => ({ element, box: element.getBoundingClientRect() }))
    .filter(({ box }) => box.width || box.height);
  if (!placed[0]) return undefined;
  const { element: anchor, box: origin } = placed[0];
  const sides = (side: 'left' | 'top' | 'right' | 'bottom') => placed.map(({ box }) => box[side]);
  return {
    anchor,
    left: Math.min(...sides('left')) - origin.x,
    top: Math.min(...sides('top')) - origin.y,
    right: Math.max(...sides('right')) - origin.x,
    bottom: Math.max(...sides('bottom')) - origin.y,
  };
}

/** Whether the group is within a window's size of its window. */
function isNear({ page, reach }: Group): boolean {
  if (!reach) return true;
  const { x, y } = reach.anchor.getBoundingClientRect();
  const view = page.defaultView;
  const overlaps = (from: number, to: number, size = 0) => to > -size && from < 2 * size;
  return (
    overlaps(y + reach.top, y + reach.bottom, view?.innerHeight) &&
    overlaps(x + reach.left, x + reach.right, view?.innerWidth)
  );
}
