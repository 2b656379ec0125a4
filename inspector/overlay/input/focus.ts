const TABBABLE = 'a[href], button, input, textarea, summary, [tabindex="0"]';

interface Lender {
  element: HTMLElement | undefined;
  /** An editable element forgets its selection, unlike a field. */
  selection: Range | undefined;
}

/**
 * Borrows the focus for our controls without the app's knowing: it hears no element lose the focus
 * or get it back, so its menus stay open and its traps don't spring.
 */
export class FocusLoan {
  readonly #content: HTMLElement;
  readonly #makeUsable: () => void;
  #lender: Lender | undefined;
  #isMoving = false;
  /** Of our elements, the last known to have had the focus. */
  #latest: HTMLElement | undefined;

  /** @param makeUsable Gets `content` out from under a dialog that has just opened. */
  constructor(content: HTMLElement, makeUsable: () => void) {
    this.#content = content;
    this.#makeUsable = makeUsable;
  }

  get isHeld(): boolean {
    return this.#lender !== undefined;
  }

  /** What has the focus, as far as the app knows. */
  get appTarget(): Element {
    const { element } = this.#lender ?? {};
    return element?.isConnected ? element : document.body;
  }

  /** @param element One of ours. */
  take(element: HTMLElement = this.#focused ?? this.#content): void {
    if (!this.#lender) {
      const lent = this.#focused ? undefined : focusedElement();
      const selection = lent?.isContentEditable ? getSelection() : null;
      this.#lender = {
        element: lent,
        selection: selection?.rangeCount ? selection.getRangeAt(0).cloneRange() : undefined,
      };
    }
    this.#latest = element;
    this.#unheard(() => element.focus({ preventScroll: true }));
  }

  giveBack(): void {
    if (!this.#lender) return;
    const { element, selection } = this.#lender;
    this.#lender = undefined;
    this.#unheard(() => {
      element?.focus({ preventScroll: true });
      this.#focused?.blur();
    });
    if (!selection) return;
    getSelection()?.removeAllRanges();
    getSelection()?.addRange(selection);
  }

  /** Runs what can drop the focus, such as moving or removing our elements, and finds it a place. */
  during(change: () => void): void {
    const before = this.#focused ?? this.#latest;
    this.#unheard(change);
    this.#regain(before);
  }

  /** Gets back a focus that went astray with no event, so that the next key is ours. */
  recover(): void {
    if (!this.isHeld || this.#focused) return;
    this.#makeUsable();
    this.#regain(this.#latest);
  }

  /** @param isOurs Whether the event's target is one of our elements. */
  hear(event: Event, isOurs: boolean): void {
    if (this.#isMoving || isOurs) event.stopImmediatePropagation();
    if (this.#isMoving || !isOurs) return;
    // Tab has led here from the app.
    if (event.type === 'focus') this.#lender ??= lenderBefore(event as FocusEvent);
    if (event.type !== 'blur') return;
    this.#latest = event.composedPath()[0] as HTMLElement;
    // Only a press in the app ends the loan. A script's `focus()` gives up when a handler undoes it.
    if ((event as FocusEvent).relatedTarget) this.take(this.#latest);
  }

  /** Tab goes round our controls, and not on into the app. */
  wrapTab(event: KeyboardEvent): void {
    const controls = [...this.#content.querySelectorAll<HTMLElement>(TABBABLE)].filter(
      (each) => !each.matches(':disabled') && each.checkVisibility(),
    );
    const way = event.shiftKey
      ? Node.DOCUMENT_POSITION_PRECEDING
      : Node.DOCUMENT_POSITION_FOLLOWING;
    const from = this.#focused ?? this.#content;
    if (controls.some((each) => from.compareDocumentPosition(each) & way)) return;
    event.preventDefault();
    controls.at(event.shiftKey ? -1 : 0)?.focus();
  }

  #regain(wanted: HTMLElement | undefined): void {
    if (!this.isHeld || this.#focused) return;
    const panel = this.#content.querySelector<HTMLElement>('[role=dialog]');
    const next = wanted?.isConnected ? wanted : panel;
    if (next) this.take(next);
    else this.giveBack();
  }

  get #focused(): HTMLElement | undefined {
    const root = this.#content.parentNode as ShadowRoot;
    return (root.activeElement as HTMLElement | null) ?? undefined;
  }

  #unheard(move: () => void): void {
    const wasMoving = this.#isMoving;
    this.#isMoving = true;
    try {
      move();
    } finally {
      this.#isMoving = wasMoving;
    }
  }
}

function lenderBefore({ relatedTarget }: FocusEvent): Lender {
  return {
    element: relatedTarget instanceof HTMLElement ? relatedTarget : undefined,
    selection: undefined,
  };
}

export function focusedElement(): HTMLElement | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return (element as HTMLElement | null) ?? undefined;
}
