import type { InspectorOptions } from '../../shared-loc/browser/protocol.ts';
import { isHome, settingsOf } from '../apps/owner.ts';
import { registerOf } from '../apps/register.ts';
import type { InspectOptions } from '../inspect.ts';
import { shared, withDefaults } from '../settings.ts';
import { Actions } from './actions.ts';
import { hasOnly, HoldKey } from './input/hold-key.ts';
import { Input } from './input/input.ts';
import type { OverlaySettings, Selection } from './overlay-settings.ts';
import { Overlay } from './overlay.ts';
import { Picker } from './picker.ts';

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

/** Puts the overlay in the page, in place of any earlier one. Call it only in development. */
export function mountInspector(options?: MountOptions): Inspector {
  if (typeof document === 'undefined') return { toggle() {}, unmount() {} };
  shared().unmount?.();
  const settings = withDefaults<MountOptions>(options);
  const inspector = assemble(settings);
  Object.assign(shared(), { settings, unmount: inspector.unmount });
  return inspector;
}

function assemble(settings: OverlaySettings): Inspector {
  const chord = (settings.toggleKey ?? 'Alt+Shift+KeyC').split('+');
  const holdKey = new HoldKey(settings);
  const apps = (registerOf(globalThis)?.apps ?? []).filter((app) => app.settings);
  const home = apps.find((app) => isHome(app, settings));
  const overlay = new Overlay(home ? settingsOf(home, settings) : settings);
  const { layer } = overlay;
  const actions = new Actions(overlay, holdKey, () => toggle(false));
  const picker = new Picker(overlay, actions, holdKey.tagKey);
  const input = new Input({ layer, picker, holdKey, command });

  function toggle(on = !input.isKeptOn): void {
    void actions.showBar(on);
    if (!on) actions.unpin();
    input.keepOn(on);
  }

  function command(event: KeyboardEvent): boolean {
    // By `code`, since Option changes `key` on a Mac.
    if (event.code === chord.at(-1) && hasOnly(event, chord)) {
      if (!event.repeat) toggle();
      return true;
    }
    if (event.code === 'Escape' && !event.isComposing) return leaveOneLevel();
    return input.isKeptOn && !layer.focus.isHeld && picker.press(event.code);
  }

  function leaveOneLevel(): boolean {
    if (actions.isPinned) actions.unpin();
    else if (picker.isOn) toggle(false);
    else if (layer.focus.isHeld) overlay.hush();
    else return false;
    return true;
  }

  for (const own of [overlay.settings, ...apps.map((app) => settingsOf(app, settings))]) {
    // A page that listened where no routes are would get an error in its console.
    if (own.listens ?? (own.server && !own.key)) overlay.withSettings(own).notes.connect();
  }

  return {
    toggle,
    unmount() {
      toggle(false);
      input.stop();
      for (const { notes } of overlay.all) notes.stop();
      layer.destroy();
    },
  };
}
