import { drawnLine } from './flat-tree.ts';
import { pointInFrame } from './geometry.ts';
import { hitsAt, untouchablesIn, untouchablesOver } from './hits.ts';
import { drawsAt, isBlank, isFaded, isOutOfFlow, liesAt, ownTexts, textAt } from './paint.ts';

const CONTROL =
  'a, button, summary, label, input, select, textarea, [role=button], [role=link], [role=tab], [role^=menuitem], [role=option]';

/** The element that a person sees at a point: under see-through covers, and where no pointer reaches. */
export function elementAt(x: number, y: number, page: Document = document): Element | undefined {
  const under = seenAt(page, x, y);
  if (!under) return undefined;
  const element = untouchablesOver(under, x, y).find((each) => hides(each, x, y)) ?? under;
  // `contentDocument` is null across origins, and then the frame itself is the answer.
  const inner = (element as HTMLIFrameElement).contentDocument;
  const point = inner && pointInFrame(element, x, y);
  return (point && elementAt(point.x, point.y, inner)) ?? slottedBy(element, x, y) ?? element;
}

/**
 * The topmost element that draws at the point. One that is only clear there, as a container is at its
 * padding, goes before the elements that it stands in, but not before others that show through it.
 */
function seenAt(page: Document, x: number, y: number): Element | undefined {
  const hits = hitsAt(page, x, y);
  /** The topmost clear element, and those that it stands in. */
  let clear: Element[] = [];
  let isBehindModal = false;
  for (const [index, hit] of hits.entries()) {
    if (isFaded(hit)) continue;
    const untouchables = clear.includes(hit) ? [] : untouchablesIn(hit, x, y, isBehindModal);
    for (const element of [...untouchables, hit]) {
      const draws = drawsAt(element, x, y);
      if (clear.includes(element)) {
        if (draws || element.matches(CONTROL)) return clear[0];
      } else if (draws) return element;
      else if (clear.length === 0 && liesAt(element, x, y)) {
        if (element !== hit && !isBehindModal && letsClicksThrough(element)) continue;
        const line = drawnLine(element);
        const isOverOthers = hits.slice(index).some((each) => !line.includes(each));
        if (isCover(line, isOverOthers)) continue;
        const isControl = element.matches(CONTROL) && !isStretched(element);
        if (isControl || (element === hit && !isOverOthers)) return element;
        clear = line;
      }
    }
    isBehindModal ||= hit.matches(':modal');
  }
  return clear[0] ?? hits.at(-1);
}

/** A tint or a texture over a thing is not what the person points at, but words and pictures on it are. */
function hides(element: Element, x: number, y: number): boolean {
  const isOpaque = /^rgb\(/.test(getComputedStyle(element).backgroundColor);
  const isContent = element.matches('img, svg *') || textAt(element, x, y) !== undefined;
  return (isOpaque || isContent) && drawsAt(element, x, y);
}

/**
 * A cover shows nothing at all, and is laid over something. An empty spacer in the flow is none.
 * @param line An element and all that it stands in.
 */
function isCover(line: Element[], isOverOthers: boolean): boolean {
  for (const element of line) {
    if (!isBlank(element)) return false;
    if (isOverOthers || isOutOfFlow(getComputedStyle(element)) || 'isPointInFill' in element)
      return true;
  }
  return false;
}

/** A link that is spread over a whole card has no padding to speak of, even with a label in a corner. */
function isStretched(element: Element): boolean {
  const { offsetParent: parent, offsetWidth, offsetHeight } = element as HTMLElement;
  return (
    !!parent &&
    isOutOfFlow(getComputedStyle(element)) &&
    offsetWidth >= parent.clientWidth &&
    offsetHeight >= parent.clientHeight
  );
}

/** A layer without pointer events, as for toasts, is not meant, unless the whole page has none. */
function letsClicksThrough(element: Element): boolean {
  return (
    !element.matches(`${CONTROL}, svg, [inert], [inert] *`) &&
    ownTexts(element).length === 0 &&
    getComputedStyle(element.ownerDocument.body ?? element).pointerEvents !== 'none'
  );
}

/** Words in a slot are the host's, though an element of its shadow root draws around them. */
function slottedBy(element: Element, x: number, y: number): Element | undefined {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host && element.contains(textAt(host, x, y)?.assignedSlot ?? null) ? host : undefined;
}
