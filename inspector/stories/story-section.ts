import type {
  ComponentQuery,
  CreatedStory,
  StoryRequest,
  StoryStatus,
} from '../../shared-loc/browser/protocol.ts';
import type { Frame } from '../adapter.ts';
import { pageRedactor } from '../agent/report.ts';
import { addressOf, settingsFor } from '../apps/owner.ts';
import { framesAround } from '../frames.ts';
import type { Link } from '../inspect.ts';
import { button, fill, h, section } from '../overlay/dom.ts';
import type { Pinned } from '../overlay/panel/pinned.ts';
import { post, reasonOf } from '../server.ts';
import type { Settings } from '../settings.ts';
import { captureProps } from './capture.ts';
import { storyProps } from './story-props.ts';

const PROVIDER = /Provider$|Router$/;

/** For each component, its stories files, or `null` if it is not the user's own. */
export async function storiesOf(
  components: ComponentQuery[],
  settings: Settings,
): Promise<StoryStatus[]> {
  return (await post<{ stories: StoryStatus[] }>(settings, 'stories', { components })).stories;
}

/** Stays empty for a library's component, and without a server. */
export function storySection(link: Link, pinned: Pinned): HTMLElement {
  const { overlay, element, loc, chain } = pinned;
  const { frames, framework } = framesAround(element, overlay.settings);
  const index = frames.findIndex(({ instance }) => instance === link.instance);
  const frame = frames[index];
  const holder = h('div');
  // Stories are written for a framework's components, and a custom element is none of its.
  if (!frame || !framework || 'shadowRoot' in frame.instance) return holder;
  const component = {
    name: link.name,
    file: frame.file,
    near: [loc, ...chain.map(({ site }) => site)].flatMap((each) => each?.file ?? []),
  };

  const input = h('input.grow', {
    value: suggestName(link.props),
    required: true,
    'aria-label': 'Story name',
  });
  async function onsubmit(event: Event): Promise<void> {
    event.preventDefault();
    const props = storyProps(framework as string, frame as Frame, element);
    const args = captureProps(props, pageRedactor(), overlay.settings.attribute);
    const request: StoryRequest = {
      component,
      name: input.value,
      args,
      caller: link.site?.file,
      providers: providersOf(frames.slice(index)),
    };
    try {
      const { name, loc, omitted } = await post<CreatedStory>(overlay.settings, 'story', request);
      const list = (title: string, items: string[]) =>
        items.length > 0 && h('p', {}, `${title}: ${items.join('; ')}`);
      const file = button(loc.file, () => overlay.open(loc), { className: 'link mono' });
      overlay.say(
        [
          h('p', {}, `Wrote the story ${name} to `, file),
          list('Left out', omitted),
          list('It may need decorators for', request.providers),
        ],
        true,
      );
      await draw();
    } catch (error) {
      overlay.say(reasonOf(error), true);
    }
  }

  async function draw(): Promise<void> {
    const [files] = await storiesOf([component], overlay.settings).catch(() => []);
    if (!files) return;
    const links = files.map((file) =>
      button(file, () => overlay.open({ file, line: 1, column: 1 }), { className: 'link mono' }),
    );
    const form =
      overlay.settings.edit && h('form.row', { onsubmit }, input, h('button', {}, 'Create story'));
    fill(
      holder,
      section(
        'Stories',
        links.length > 0 ? links : h('p.faint', {}, `${link.name} has none.`),
        form,
      ),
    );
  }
  void isAllOneApp(pinned).then((is) => (is ? draw() : undefined));
  return holder;
}

/** A component is looked up by its name, which another app around or inside it can have too. */
async function isAllOneApp({ chain, overlay: { settings } }: Pinned): Promise<boolean> {
  const owners = await Promise.all(chain.map(({ site }) => settingsFor(site, settings)));
  return owners.every((owner) => addressOf(owner) === addressOf(settings));
}

/** @param frames The component, and those above it. */
function providersOf(frames: Frame[]): string[] {
  const above = frames
    .slice(1)
    .map(({ name }) => name)
    .filter((name) => PROVIDER.test(name));
  return [...new Set([...above, ...(frames[0]?.providers?.() ?? [])])].slice(0, 12);
}

/** From what sets this instance apart: its variant, and the flags that are on. */
function suggestName(props: Record<string, unknown>): string {
  const words = Object.entries(props).flatMap(([key, value]) => {
    if (value === true) return key.replace(/^is(?=[A-Z])/, '');
    return /^(?:variant|kind|type|size|tone|color|status|state)$/.test(key) &&
      typeof value === 'string' &&
      /^[a-z-]{1,20}$/i.test(value)
      ? value
      : [];
  });
  return (
    words
      .slice(0, 3)
      .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
      .join('') || 'Default'
  );
}
