import { allElements } from '../../shared-loc/browser/find-elements.ts';
import { Coverage } from '../stories/coverage.ts';
import { componentStarts, type FramesStartingAt } from './component-index.ts';
import { h } from './dom.ts';
import { HOST_NAME } from './flat-tree.ts';
import { measurer } from './geometry.ts';
import { InView } from './in-view.ts';
import type { Overlay } from './overlay.ts';

/** A frame's share for sorting new elements, so that a large page never stalls. */
const WORK_MILLISECONDS = 6;
const BADGE_HEIGHT = 15;
/** More could not be read anyway. */
const MOST_BADGES = 300;

interface Mark extends Pick<DOMRect, 'x' | 'y' | 'width' | 'height'> {
  name: string;
  text: string;
}

/** Outlines every component on one canvas. A frame's work depends on what is in view, not on the page. */
export class Outline {
  readonly controls: Node[];
  readonly #overlay: Overlay;
  readonly #canvas = h('canvas');
  readonly #summary = h('span.faint', { role: 'status' });
  readonly #include = filterBox('Include');
  readonly #exclude = filterBox('Exclude');
  /** The outermost elements of components, with those components' names. */
  readonly #names = new Map<Element, string[]>();
  readonly #inView = new InView();
  readonly #unsorted: Iterator<Element>[] = [];
  readonly #running = new AbortController();
  readonly #frames = new WeakSet<Element>();
  readonly #changes = new MutationObserver((records) => this.#noteChanges(records));
  readonly #coverage: Coverage;
  #counts: Map<string, number> | undefined;
  #picture = '';
  #frame = 0;

  constructor(overlay: Overlay) {
    this.#overlay = overlay;
    this.#coverage = new Coverage(overlay.settings, () => (this.#counts = undefined));
    this.controls = [this.#include, this.#exclude, this.#summary];
    this.#include.oninput = this.#exclude.oninput = () => (this.#counts = undefined);
    this.#watch(document);
    overlay.layer.add(this.#canvas);
    this.#canvas.parentNode?.prepend(this.#canvas);
    this.#tick();
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#running.abort();
    this.#inView.stop();
    this.#changes.disconnect();
    this.#overlay.layer.remove(this.#canvas);
  }

  #watch(page: Document | null): void {
    if (!page?.body) return;
    this.#unsorted.push(allElements(page.body));
    this.#changes.observe(page.body, { childList: true, subtree: true });
    this.#counts = undefined;
  }

  /** A frame of another origin has no `contentDocument`. */
  #enter(frame: HTMLIFrameElement): void {
    if (this.#frames.has(frame)) return;
    this.#frames.add(frame);
    const watch = () => this.#watch(frame.contentDocument);
    frame.addEventListener('load', watch, { signal: this.#running.signal });
    watch();
  }

  #noteChanges(records: MutationRecord[]): void {
    const added = records
      .flatMap(({ addedNodes }) => [...addedNodes])
      .filter((node): node is Element => node.nodeType === 1);
    for (const element of added) {
      if (element.localName !== HOST_NAME)
        this.#unsorted.push([element].values(), allElements(element));
    }
    this.#counts = undefined;
  }

  #tick(): void {
    this.#frame = requestAnimationFrame(() => this.#tick());
    const deadline = performance.now() + WORK_MILLISECONDS;
    const framesStartingAt = componentStarts(this.#overlay.settings);
    for (let source; (source = this.#unsorted.at(-1)) && performance.now() < deadline;) {
      const { done, value } = source.next();
      if (done) this.#unsorted.pop();
      else this.#sort(value, framesStartingAt);
    }
    const hasChanged = !this.#counts;
    const hasMoved = this.#draw((this.#counts ??= this.#count()));
    // With nothing in view, nothing would tell of a scroll.
    this.#inView.update(hasChanged || hasMoved || this.#inView.elements.size === 0);
  }

  #sort(element: Element, framesStartingAt: FramesStartingAt): void {
    if (element.localName === 'iframe') this.#enter(element as HTMLIFrameElement);
    const frames = framesStartingAt(element);
    const own = frames.filter(({ internal }) => !internal);
    const names = (own.length > 0 ? own : frames.slice(-1)).map(({ name }) => name);
    if (names.length === 0) return;
    this.#names.set(element, names);
    for (const frame of frames) this.#coverage.notice(frame);
    this.#inView.add(element);
    this.#counts = undefined;
  }

  /** How often each name that passes the filters is in the page. */
  #count(): Map<string, number> {
    const counts = new Map<string, number>();
    for (const [element, names] of this.#names) {
      if (element.isConnected && element.ownerDocument.defaultView)
        for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
      else this.#forget(element);
    }
    for (const name of counts.keys()) {
      if (matches(this.#exclude, name) || matches(this.#include, name) === false)
        counts.delete(name);
    }
    const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
    this.#summary.textContent = `Components: ${counts.size} · instances: ${total}${this.#coverage.summary([...counts.keys()])}`;
    return counts;
  }

  #forget(element: Element): void {
    this.#names.delete(element);
    this.#inView.delete(element);
  }

  /** Gives whether the picture differs from the last. */
  #draw(counts: Map<string, number>): boolean {
    const measure = measurer();
    const marks = [...this.#inView.elements].flatMap((element): Mark | [] => {
      const name = this.#names.get(element)?.find((each) => counts.has(each));
      if (!name) return [];
      const { x, y, width, height } = measure(element);
      const count = counts.get(name) === 1 ? '' : ` ×${counts.get(name)}`;
      const text = `${this.#coverage.has(name) ? '✓ ' : ''}${name}${count}`;
      return { name, text, x, y, width, height };
    });
    const picture = JSON.stringify([innerWidth, innerHeight, devicePixelRatio, marks]);
    if (picture === this.#picture) return false;
    this.#picture = picture;
    paint(freshPen(this.#canvas), marks);
    return true;
  }
}

function paint(pen: CanvasRenderingContext2D, marks: Mark[]): void {
  const taken = new Set<string>();
  for (const { name, text, x, y, width, height } of marks) {
    pen.strokeStyle = pen.fillStyle = colourOf(name);
    pen.strokeRect(x + 0.5, y + 0.5, width - 1, height - 1);
    // One badge in each cell of a grid keeps them from piling up.
    const top = y < BADGE_HEIGHT ? Math.max(y, 0) : y - BADGE_HEIGHT;
    const cell = `${Math.round(x / 80)} ${Math.round(top / BADGE_HEIGHT)}`;
    if (taken.has(cell) || taken.size >= MOST_BADGES) continue;
    taken.add(cell);
    pen.fillRect(x, top, pen.measureText(text).width + 8, BADGE_HEIGHT);
    pen.fillStyle = '#fff';
    pen.fillText(text, x + 4, top + 11);
  }
}

function filterBox(label: string): HTMLInputElement {
  return h('input', {
    type: 'search',
    size: 12,
    placeholder: label,
    'aria-label': `${label} components`,
  });
}

/** Whether a name holds one of the box's words, or `undefined` when the box is empty. */
function matches(box: HTMLInputElement, name: string): boolean | undefined {
  return box.value
    .toLowerCase()
    .match(/[^\s,]+/g)
    ?.some((word) => name.toLowerCase().includes(word));
}

function colourOf(name: string): string {
  const hue = [...name].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 360, 0);
  return `oklch(0.52 0.16 ${hue})`;
}

function freshPen(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  // Setting a size makes a new buffer, even if it is the same.
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.resetTransform();
  pen.clearRect(0, 0, width, height);
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = '10px system-ui, sans-serif';
  return pen;
}
