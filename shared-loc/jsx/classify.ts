import { markContent } from '../data-tags.ts';
import { isCustomElementName, isDomName, isSvgOnlyName } from '../dom-names.ts';
import type { Options } from '../options.ts';
import { nest, type Tag } from '../tag.ts';
import { markXml } from '../xml.ts';
import type { Bindings } from './bindings.ts';
import { isVueFile } from './framework.ts';
import { FBT_TAG, markMessages, mayHaveMessages } from './messages.ts';
import { isFrom, MESSAGE_PACKAGES, NON_DOM_PACKAGES, STRICT_PACKAGES } from './packages.ts';
import { dataPackages, makesNoDom } from './runtime.ts';
import { isIntrinsic } from './syntax.ts';

const NO_PROP_PACKAGES = [...NON_DOM_PACKAGES, ...STRICT_PACKAGES, ...MESSAGE_PACKAGES];
const SCENE_PROPS = new Set(['args', 'attach', 'geometry', 'material', 'position', 'castShadow']);
const DOM_PROPS = new Set(['d', 'x1', 'y1', 'class', 'className', 'src', 'stroke', 'fill']);

/** Puts a JSX file's tags in source order, sets the `kind` of each, and marks those that are data. */
export function classifyJsx<T extends Tag>(
  tags: T[],
  bindings: Bindings,
  { code, file }: { code: string; file: string },
  options: Options,
): T[] {
  nest(tags);
  if (makesNoDom(tags, bindings, code, options)) return tags;
  setKinds(tags, bindings, file, options);
  markXml(tags);
  if (mayHaveMessages(code)) markMessages(tags, bindings, code);
  markDataComponents(tags, bindings, options);
  return tags;
}

function setKinds(tags: Tag[], bindings: Bindings, file: string, options: Options): void {
  const isVue = isVueFile(file, bindings.modules);
  const inScene = sceneTest(tags, bindings);
  const ignored = [...NO_PROP_PACKAGES, ...(options.ignorePackages ?? [])];

  for (const tag of tags) {
    if (FBT_TAG.test(tag.name)) continue;
    if (!isIntrinsic(tag.name)) {
      tag.kind =
        options.components && takesProp(tag.name, bindings, ignored) ? 'component' : 'other';
    } else {
      const isDom = isDomName(tag.name) && !(isVue && isCustomElementName(tag.name));
      tag.kind = isDom && !(isSharedName(tag.name) && inScene(tag)) ? 'element' : 'other';
    }
  }
}

/**
 * A data runtime's components show it also where tsconfig.json, and no pragma, names it. And only
 * here is it known what an alias of one of the user's components stands for.
 */
function markDataComponents(tags: Tag[], bindings: Bindings, options: Options): void {
  const packages = dataPackages(options);
  const named = options.readAsData?.tags ?? [];
  if (named.length === 0 && !isFrom(bindings.modules, packages)) return;
  const readers = new Set(
    tags.filter(({ name }) => {
      if (isIntrinsic(name)) return false;
      const { modules, names } = bindings.lineage(name);
      return isFrom(modules, packages) || named.some((each) => names.has(each));
    }),
  );
  for (const tag of readers) tag.isData = true;
  markContent(tags, (tag) => readers.has(tag));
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
