// Listeners on the window hear an event in the order in which they were added, so only the first can
// keep it from all the others. This file takes that place, and is small enough to run ahead of the app.

const KEYS = 'keydown keyup keypress';
const TEXT =
  'beforeinput textInput input compositionstart compositionupdate compositionend select selectstart selectionchange';
const CLIPBOARD = 'beforecopy copy beforecut cut beforepaste paste';
const FOCUS = 'focus blur focusin focusout';
const PRESSES =
  'pointerdown pointerup pointercancel mousedown mouseup click dblclick auxclick contextmenu';
const MOVES =
  'pointermove pointerover pointerout pointerenter pointerleave mousemove mouseover mouseout mouseenter mouseleave';
const OTHERS =
  'gotpointercapture lostpointercapture touchend touchcancel dragstart drag dragend dragenter dragover dragleave drop beforetoggle toggle';
/** A listener that could cancel these would make every scroll wait for the page's thread. */
const SCROLLS = 'wheel mousewheel touchstart touchmove';

export interface Gate {
  /** Hears all input before the app does. */
  keeper?: (event: Event) => void;
}

const GATE = Symbol.for('locstamp.gate');

/** Every copy of this code in a page gets the same gate. Without a keeper it does nothing. */
export function reserveInput(): Gate {
  return ((globalThis as { [GATE]?: Gate })[GATE] ??= openGate());
}

/** Whether a frame has an overlay of its own. */
export function isKept(view: Window | null): boolean {
  return (view as { [GATE]?: Gate } | null)?.[GATE]?.keeper !== undefined;
}

function openGate(): Gate {
  const gate: Gate = {};
  const listen = (types: string[], passive: boolean) => {
    for (const type of types.join(' ').split(' '))
      addEventListener(type, (event) => gate.keeper?.(event), { capture: true, passive });
  };
  listen([KEYS, TEXT, CLIPBOARD, FOCUS, PRESSES, MOVES, OTHERS], false);
  listen([SCROLLS], true);
  return gate;
}
