import { isCustomElementName, isDomName, isSvgOnlyName } from '../dom-names.ts';
import type { Options } from '../options.ts';
import { nest, type Tag } from '../tag.ts';
import type { Bindings } from './bindings.ts';
import { isFrom, NON_DOM_PACKAGES, STRICT_PACKAGES, VUE_PACKAGES } from './packages.ts';

const SCENE_PROPS = new Set(['args', 'attach', 'geometry', 'material', 'position', 'castShadow']);
const DOM_PROPS = new Set(['d', 'x1', 'y1', 'class', 'className', 'src', 'stroke', 'fill']);

/** Puts a JSX file's tags in source order and sets the `kind` of each. */
export function classifyJsx<T extends Tag>(
  tags: T[],
  bindings: Bindings,
  file: string,
  options: Options,
): T[] {
  nest(tags);
  const isVue = /\.vue(?:\.[jt]sx)?$/.test(file) || isFrom(bindings.modules, VUE_PACKAGES);
  const inScene = sceneTest(tags, bindings);
  const ignored = [...NON_DOM_PACKAGES, ...STRICT_PACKAGES, ...(options.ignorePackages ?? [])];

  for (const tag of tags) {
    if (!isIntrinsic(tag.name)) {
      tag.kind =
        options.components && takesProp(tag.name, bindings, ignored) ? 'component' : 'other';
    } else {
      const isDom = isDomName(tag.name) && !(isVue && isCustomElementName(tag.name));
      tag.kind = isDom && !(isSharedName(tag.name) && inScene(tag)) ? 'element' : 'other';
    }
  }
  return tags;
}

/** JSX passes such a name on as a string; any other names a value. */
export function isIntrinsic(name: string): boolean {
  return /^[a-z]|-/.test(name) && !name.includes('.') && name !== 'this';
}

function takesProp(name: string, bindings: Bindings, ignored: string[]): boolean {
  const { modules, names } = bindings.lineage(name);
  return !names.has('Fragment') && !isFrom(modules, ignored);
}

/** Names that other renderers use too: three.js has a `line` and an `audio`, terminals a `text`. */
function isSharedName(name: string): boolean {
  return name === 'audio' || name === 'source' || (name !== 'svg' && isSvgOnlyName(name));
}

/** Makes a function that tells whether a tag with a shared name belongs to a non-DOM renderer. */
function sceneTest(tags: Tag[], bindings: Bindings): (tag: Tag) => boolean {
  const importsRenderer = isFrom(bindings.modules, NON_DOM_PACKAGES);
  const isForeign = ({ name }: Tag) =>
    isIntrinsic(name)
      ? !isDomName(name) && !name.includes(':')
      : importsRenderer && isFrom(bindings.lineage(name).modules, NON_DOM_PACKAGES);
  let hosts: Set<Tag | undefined> | undefined;

  // The evidence runs from the nearest to the widest.
  return (tag) => {
    hosts ??= new Set(tags.filter(isForeign).map((each) => each.parent));
    for (let above = tag.parent; above; above = above.parent) {
      if (isForeign(above)) return true;
      if (above.name === 'svg') return false;
      if (isIntrinsic(above.name) && !isSharedName(above.name)) {
        // A component in between can be the user's own wrapper of a canvas.
        if (above === tag.parent) return false;
        break;
      }
    }
    if (hosts.has(tag) || hasProp(tag, SCENE_PROPS)) return true;
    return !hasProp(tag, DOM_PROPS) && (importsRenderer || hosts.size > 0);
  };
}

function hasProp(tag: Tag, names: Set<string>): boolean {
  return tag.attributes.some(({ name }) => names.has(name));
}
