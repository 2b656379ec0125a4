import type { InspectorOptions, Modifier } from '../../../shared-loc/browser/protocol.ts';

const MODIFIERS: Modifier[] = ['Alt', 'Control', 'Meta', 'Shift'];
const MODIFIER_CODE = /^(?:Alt|Control|Meta|Shift)(?:Left|Right)$/;
const SWITCH = 'locstamp:hold-key';

/** Whether just the modifiers among `names` are down. */
export function hasOnly(event: KeyboardEvent | MouseEvent, names: string[]): boolean {
  return MODIFIERS.every((name) => event.getModifierState(name) === names.includes(name));
}

/** The key that turns the inspector on for as long as it is held. */
export class HoldKey {
  /** As the option has it, or `false` for none. */
  readonly name: string | false;
  /** Added to it, this key leads to the tag of words. There is none when every click does. */
  readonly tagKey: Modifier | undefined;
  isHeld = false;
  /** With any other key, it is part of a shortcut or of a character, until it goes up. */
  #isSpent = false;
  /** For a page that may not use the storage. */
  #allowed = true;

  constructor({ holdKey = 'Alt', opens }: InspectorOptions) {
    this.name = holdKey;
    // On a Mac, Control makes a click a right-click.
    const choice: Modifier[] = [
      'Shift',
      'Alt',
      /^Mac/.test(navigator.platform) ? 'Meta' : 'Control',
    ];
    if (opens !== 'tag') this.tagKey = choice.find((key) => !String(holdKey).includes(key));
  }

  /** The person's own switch, which holds for this site in this browser. */
  get isAllowed(): boolean {
    try {
      return localStorage.getItem(SWITCH) !== 'off';
    } catch {
      return this.#allowed;
    }
  }

  allow(on: boolean): void {
    this.#allowed = on;
    try {
      if (on) localStorage.removeItem(SWITCH);
      else localStorage.setItem(SWITCH, 'off');
    } catch {
      // It then holds until the page is left.
    }
  }

  /** Takes pointer events too, since a frame without the focus hears no keys. */
  notice(event: KeyboardEvent | MouseEvent): void {
    const names = this.name ? this.name.split('+') : undefined;
    const matches =
      !!names && hasOnly(event, this.hasTagKey(event) ? [...names, String(this.tagKey)] : names);
    if (!matches) this.#isSpent = false;
    else if (event.type === 'keydown') this.#isSpent ||= isOtherKey(event as KeyboardEvent);
    this.isHeld = matches && !this.#isSpent && (this.isHeld || this.isAllowed);
  }

  hasTagKey(event: KeyboardEvent | MouseEvent): boolean {
    return !!this.tagKey && event.getModifierState(this.tagKey);
  }

  /** @param untilReleased Else the next event that shows it held counts again. */
  drop(untilReleased: boolean): void {
    this.#isSpent = untilReleased && (this.isHeld || this.#isSpent);
    this.isHeld = false;
  }
}

/** By `code`, since Option changes `key` on a Mac. */
function isOtherKey({ code, key }: KeyboardEvent): boolean {
  return !MODIFIER_CODE.test(code) || key === 'AltGraph';
}
