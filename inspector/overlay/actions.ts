import type { Aim } from './aim.ts';
import type { HoldKey } from './input/hold-key.ts';
import type * as OnDemand from './on-demand.ts';
import type { Overlay } from './overlay.ts';

interface Parts {
  bar: OnDemand.Bar;
  panel: OnDemand.Panel;
  select: typeof OnDemand.select;
}

/** All that goes beyond pointing. Its code comes on first use, and the person may have left by then. */
export class Actions {
  readonly #overlay: Overlay;
  readonly #holdKey: HoldKey;
  readonly #leave: () => void;
  #parts: Parts | undefined;
  #wantsBar = false;
  #pinning: Aim | undefined;

  constructor(overlay: Overlay, holdKey: HoldKey, leave: () => void) {
    this.#overlay = overlay;
    this.#holdKey = holdKey;
    this.#leave = leave;
  }

  get isPinned(): boolean {
    return !!this.#pinning || !!this.#parts?.panel.isOpen;
  }

  async pin(aim: Aim): Promise<void> {
    this.#pinning = aim;
    const parts = await this.#load();
    if (this.#pinning !== aim) return;
    this.#pinning = undefined;
    await parts?.panel.pin(aim.element, aim);
  }

  unpin(): void {
    this.#pinning = undefined;
    this.#parts?.panel.close();
  }

  async select(aim: Aim, wantsTag: boolean): Promise<void> {
    const parts = await this.#load();
    await parts?.select(aim, wantsTag, { overlay: this.#overlay, panel: parts.panel });
  }

  async showBar(on: boolean): Promise<void> {
    this.#wantsBar = on;
    const parts = this.#parts ?? (on ? await this.#load() : undefined);
    parts?.bar.show(this.#wantsBar);
  }

  async #load(): Promise<Parts | undefined> {
    const overlay = this.#overlay;
    const code = await overlay.awaitPart(import('./on-demand.ts'));
    return (this.#parts ??= code && {
      bar: new code.Bar(overlay, this.#holdKey, this.#leave),
      panel: new code.Panel(overlay),
      select: code.select,
    });
  }
}
