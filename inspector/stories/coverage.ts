import type { ComponentQuery, StoryStatus } from '../../shared-loc/browser/protocol.ts';
import type { Frame } from '../adapter.ts';
import type { Settings } from '../settings.ts';
import { storiesOf } from './story-section.ts';

/** Components turn up over many frames, and one request should cover them. */
const GATHER_MILLISECONDS = 200;
/** As many as the server takes in one request. */
const BATCH = 1000;

/** Which of the components in the outline have stories, by name. */
export class Coverage {
  readonly #settings: Settings;
  readonly #onChange: () => void;
  readonly #statuses = new Map<string, StoryStatus | undefined>();
  readonly #unasked: ComponentQuery[] = [];

  constructor(settings: Settings, onChange: () => void) {
    this.#settings = settings;
    this.#onChange = onChange;
  }

  notice(frame: Frame): void {
    const { name } = frame;
    if (this.#statuses.has(name)) return;
    this.#statuses.set(name, undefined);
    if (this.#unasked.push({ name, file: frame.file, near: [] }) === 1)
      setTimeout(() => void this.#ask(), GATHER_MILLISECONDS);
  }

  has(name: string): boolean {
    return Boolean(this.#statuses.get(name)?.length);
  }

  summary(names: string[]): string {
    const own = names.filter((name) => this.#statuses.get(name));
    return own.length > 0
      ? ` · ✓ with stories: ${own.filter((name) => this.has(name)).length} of ${own.length}`
      : '';
  }

  async #ask(): Promise<void> {
    const queries = this.#unasked.splice(0, BATCH);
    if (this.#unasked.length > 0) void this.#ask();
    const statuses = await storiesOf(queries, this.#settings).catch(() => []);
    queries.forEach(({ name }, index) => this.#statuses.set(name, statuses[index]));
    this.#onChange();
  }
}
