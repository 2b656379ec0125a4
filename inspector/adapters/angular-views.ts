// Angular's debugging functions follow where a template is shown. Only its views tell who wrote it.

/** A template's record of one of its nodes. */
interface TNode {
  index: number;
  parent: TNode | null;
}

/** An `LView` or an `LContainer`. Both are arrays that begin with what they wrap. */
type View = unknown[];

interface TView {
  type: number;
  /** For an `ng-template` or a block, its node in the template around it. */
  declTNode: TNode | null;
  data: (Partial<TNode> | null)[];
}

export interface Injectors {
  getInjector(element: Element): { _lView?: View; _tNode?: TNode };
}

type Place = [view: View, node: TNode];

// These are the same in Angular 19 to 22.
const [HOST, TVIEW, PARENT, T_HOST, CONTEXT, FIRST_VIEW, DECLARED_IN, COMPONENT_VIEW] = [
  0, 1, 3, 5, 8, 10, 14, 15,
];
const [COMPONENT, EMBEDDED] = [1, 2];

const places = new WeakMap<object, Place>();
let searched = false;

const tViewOf = (view: View) => view[TVIEW] as TView;
const isContainer = (slot: unknown): slot is View => Array.isArray(slot) && slot[TVIEW] === true;
const unwrap = (slot: unknown): Node => (Array.isArray(slot) ? unwrap(slot[HOST]) : (slot as Node));

/** `undefined` for an element that no template made, such as one from `innerHTML`. */
export function placeOf(ng: Injectors, element: Element): Place | undefined {
  if (places.has(element)) return places.get(element);
  const { _lView, _tNode } = ng.getInjector(element);
  if (_lView && _tNode) places.set(element, [_lView, _tNode]);
  else if (!searched) search(ng, element.ownerDocument);
  return places.get(element);
}

/** Angular finds an element's view through its ancestors, which fails once it has been moved. */
function search(ng: Injectors, document: Document): void {
  searched = true;
  queueMicrotask(() => (searched = false));
  for (const root of document.querySelectorAll('[ng-version]')) record(ng.getInjector(root)._lView);
}

function record(slot: unknown): void {
  if (isContainer(slot)) return [slot[HOST], ...slot.slice(FIRST_VIEW)].forEach(record);
  if (!Array.isArray(slot)) return;
  tViewOf(slot).data.forEach((node, index) => {
    if (node?.index !== index || !slot[index]) return;
    places.set(unwrap(slot[index]), [slot, node as TNode]);
    record(slot[index]);
  });
}

/** The host of the component whose template has the element. */
export function writerOf(ng: Injectors, element: Element): Element | undefined {
  const view = placeOf(ng, element)?.[0][COMPONENT_VIEW] as View | undefined;
  return view && tViewOf(view).type === COMPONENT ? (view[HOST] as Element) : undefined;
}

/** What each view around the element has for its `let item`, out through the views that wrote them. */
export function itemsAround(ng: Injectors, element: Element): unknown[] {
  const items = [];
  let view = placeOf(ng, element)?.[0];
  while (view) {
    const isEmbedded = !isContainer(view) && tViewOf(view).type === EMBEDDED;
    if (isEmbedded) items.push((view[CONTEXT] as { $implicit?: unknown } | null)?.$implicit);
    view = view[isEmbedded ? DECLARED_IN : PARENT] as View | undefined;
  }
  return items;
}

/** The element around this one where it is written, wherever it is shown. */
export function writtenParent(ng: Injectors, element: Element): Element | undefined {
  let place = placeOf(ng, element);
  while (place) {
    const [view, { parent }] = place;
    const { type, declTNode } = tViewOf(view);
    const container = view[PARENT];
    if (parent) {
      const node = unwrap(view[parent.index]);
      if (node?.nodeType === 1) return node as Element;
      place = [view, parent];
    } else if (type === COMPONENT) return view[HOST] as Element;
    else if (type === EMBEDDED)
      place = declTNode ? [view[DECLARED_IN] as View, declTNode] : undefined;
    // A component that code created stands where its container does, as beside a router outlet.
    else
      place = isContainer(container)
        ? [container[PARENT] as View, container[T_HOST] as TNode]
        : undefined;
  }
  return undefined;
}
