// What Storybook must be given to render a component as it is now, which is not always its props.

import type { Frame } from '../adapter.ts';
import { LeftOut } from './capture.ts';

type Props = Record<string, unknown>;

interface VueInstance {
  props: Props;
  attrs: Props;
  slots: Props;
  vnode: { props: Props | null };
}

interface AngularDebug {
  getDirectiveMetadata(instance: object): Record<'inputs' | 'outputs', Record<string, string>>;
}

/** What a component takes, and what it takes without its type saying so. */
type Split = [declared: Props, undeclared?: Props];

const READERS: Record<string, (frame: Frame, element: Element) => Split> = {
  react(frame) {
    // JSX lets any name with a hyphen pass.
    return split(Object.entries(frame.props()), (name) => !name.includes('-'));
  },

  vue(frame) {
    const { props, attrs, slots, vnode } = frame.instance as VueInstance;
    // The listeners of declared events are among neither props nor attributes.
    const listeners = Object.keys(vnode.props ?? {})
      .filter((name) => /^on(?!Vnode)[A-Z]/.test(name) && !(name in attrs || name in props))
      .map((name) => [name.replace(/Once$/, ''), () => {}]);
    const filled = Object.keys(slots).map((name) => [`#${name}`, new LeftOut('a slot')]);
    const given = Object.entries(props).filter(([, value]) => value !== undefined);
    // A model's modifiers are a prop that its type lacks.
    const isTyped = (name: string) => !name.endsWith('Modifiers');
    const [declared, modifiers] = split(given, isTyped);
    return [
      { ...declared, ...Object.fromEntries([...listeners, ...filled]) },
      { ...modifiers, ...attrs },
    ];
  },

  svelte(frame) {
    // In development, Svelte gives a snippet a `toString` that throws.
    const isSnippet = (value: unknown) =>
      typeof value === 'function' && Object.hasOwn(value, 'toString');
    const entries = Object.entries(frame.props());
    return [
      Object.fromEntries(
        entries.map(([name, value]) => [name, isSnippet(value) ? new LeftOut('a snippet') : value]),
      ),
    ];
  },

  angular(frame, element) {
    const { ng } = element.ownerDocument.defaultView as unknown as { ng: AngularDebug };
    const { inputs, outputs } = ng.getDirectiveMetadata(frame.instance);
    const fields = frame.props();
    // Storybook binds by the name in templates, but its types know only the class's fields.
    return split(
      [
        ...Object.entries(inputs).map(([name, field]): [string, unknown] => [name, fields[field]]),
        ...Object.keys(outputs).map((name): [string, unknown] => [name, () => {}]),
      ],
      (name) => (inputs[name] ?? outputs[name]) === name,
    );
  },
};

/** Those that the component's type doesn't name come under the key `...`, to be spread. */
export function storyProps(framework: string, frame: Frame, element: Element): Props {
  const [declared, undeclared = {}] = READERS[framework]?.(frame, element) ?? [frame.props()];
  return Object.keys(undeclared).length > 0 ? { ...declared, '...': { ...undeclared } } : declared;
}

function split(entries: [string, unknown][], isDeclared: (name: string) => boolean): Split {
  return [
    Object.fromEntries(entries.filter(([name]) => isDeclared(name))),
    Object.fromEntries(entries.filter(([name]) => !isDeclared(name))),
  ];
}
