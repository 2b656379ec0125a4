import type { InspectorOptions } from '../../shared-loc/browser/protocol.ts';
import type { InspectOptions } from '../inspect.ts';
import { shared, withDefaults } from '../settings.ts';
import { Bar } from './bar.ts';
import { Overlay, type OverlaySettings, type Selection } from './overlay.ts';
import { Panel } from './panel/panel.ts';
import { Picker, swallow } from './picker.ts';

export interface MountOptions extends InspectorOptions, InspectOptions {
  /** The project's absolute path, for editor URLs. */
  root?: string;
  /** Whether the server has `edit: true`, so that the panel offers edits. */
  edit?: boolean;
  /** Called for a click on an element. Return `false` to keep the editor closed. */
  onSelect?(selection: Selection): unknown;
}

export interface Inspector {
  /** Turns it on or off, as the chord does. */
  toggle(on?: boolean): void;
  unmount(): void;
}

const MODIFIERS = ['Alt', 'Control', 'Meta', 'Shift'];

/** Puts the overlay in the page, in place of any earlier one. Call it only in development. */
export function mountInspector(options?: MountOptions): Inspector {
  if (typeof document === 'undefined') return { toggle() {}, unmount() {} };
  shared().unmount?.();
  const settings = withDefaults<MountOptions>(options);
  const inspector = listenForKeys(settings);
  Object.assign(shared(), { settings, unmount: inspector.unmount });
  return inspector;
}

function listenForKeys(settings: OverlaySettings): Inspector {
  const chord = (settings.toggleKey ?? 'Alt+Shift+KeyC').split('+');
  const overlay = new Overlay(settings);
  const panel = new Panel(overlay);
  const picker = new Picker(overlay, (element) => void panel.pin(element));
  const bar = new Bar(overlay, () => toggle(false));
  const listening = new AbortController();
  let [held, kept] = [false, false];

  const update = () => (held || kept ? picker.start() : picker.stop());
  const hold = (value: boolean) => ((held = value), update());
  function toggle(on = !kept): void {
    kept = on;
    bar.show(on);
    if (!on) panel.close();
    hold(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    // By `code`, since Option changes `key` on a Mac.
    const isChord =
      event.code === chord.at(-1) &&
      MODIFIERS.every((name) => event.getModifierState(name) === chord.includes(name));
    if (isChord && !event.repeat) toggle();
    else if (event.code === 'Escape' && panel.isOpen) panel.close();
    else if (event.code === 'Escape' && (kept || held)) toggle(false);
    else if (overlay.layer.owns(event)) return;
    else if (!kept || !picker.press(event.code)) {
      // With any other key, Alt is part of a shortcut or of a character.
      return hold(
        /^Alt(?:Left|Right)$/.test(event.code) &&
          !event.ctrlKey &&
          !event.metaKey &&
          event.key !== 'AltGraph',
      );
    }
    swallow(event);
  }

  // A page that listened where no routes are would get an error in its console.
  if (settings.listens ?? (settings.server && !settings.key)) overlay.notes.connect();
  const options = { capture: true, signal: listening.signal };
  addEventListener('keydown', onKeyDown, options);
  addEventListener('keyup', (event) => held && !event.altKey && hold(false), options);
  // The editor takes the focus, and with it the release of Alt.
  addEventListener('blur', () => hold(false), { signal: listening.signal });

  return {
    toggle,
    unmount() {
      toggle(false);
      listening.abort();
      overlay.notes.stop();
      overlay.layer.destroy();
    },
  };
}
