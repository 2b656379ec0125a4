import type { Nodes } from 'hast';
import type {} from 'mdast-util-mdx';
import { addTo } from '../shared-loc/groups.ts';
import { firstText, type HandedPage, type Place } from './handed-page.ts';
import { isJsxElement, nameOf, scriptNodesIn, type JsxElement } from './read/jsx.ts';
import type { Attributes } from './saved-page.ts';

/** HTML that no plugin has parsed yet. */
interface Raw extends Pick<Nodes, 'position'> {
  type: 'raw';
  value: string;
}

type Node = Nodes | Raw;

interface Target {
  place: Place;
  has(name: string): boolean;
  add(attribute: Attributes[number]): void;
}

/** Stamps the elements, the JSX and the raw HTML of a hast tree. */
export function stampTree(tree: object, page: HandedPage): void {
  const byPlace = new Map<string, Target[]>();
  for (const node of nodesIn(tree as Node)) {
    const range = rangeOf(node);
    if (node.type === 'raw' && range) node.value = page.stampHtml(node.value, range);
    for (const target of targetsOf(node)) {
      const { name, start, end, text } = target.place;
      const key = JSON.stringify([name, start, end, text]);
      addTo(byPlace, key, target);
    }
  }
  // Of two with one position, one is from another file, and nothing says which.
  for (const [target, rival] of byPlace.values()) {
    const attributes = target && !rival ? page.attributesAt(target.place) : [];
    if (attributes[0] && !target?.has(attributes[0].name))
      for (const attribute of attributes) target?.add(attribute);
  }
}

function* nodesIn(node: Node): Generator<Node> {
  yield node;
  if ('children' in node) for (const child of node.children) yield* nodesIn(child);
}

function rangeOf({ position }: Node): { start: number; end: number } | undefined {
  // rehype-raw can leave a position without its points.
  const [start, end] = [position?.start?.offset, position?.end?.offset];
  return start === undefined || end === undefined ? undefined : { start, end };
}

function targetsOf(node: Node): Target[] {
  const range = rangeOf(node);
  const placeOf = (name: string) => range && { name, ...range, text: firstText(node) };
  if (node.type === 'element') {
    const place = placeOf(node.tagName);
    const has = (name: string) => name in node.properties || camelCase(name) in node.properties;
    return place ? [{ place, has, add: ({ name, value }) => (node.properties[name] = value) }] : [];
  }
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement')
    return node.type.startsWith('mdx') && 'data' in node ? inScript(node.data) : [];
  const { attributes } = node;
  const inValues = attributes.flatMap(({ data, value }) =>
    inScript(typeof value === 'object' ? value?.data : data),
  );
  const place = placeOf(node.name ?? '');
  if (!place) return inValues;
  const own: Target = {
    place,
    has: (name) => attributes.some((each) => 'name' in each && each.name === name),
    add: (attribute) => attributes.push({ type: 'mdxJsxAttribute', ...attribute }),
  };
  return [own, ...inValues];
}

function inScript(tree: unknown): Target[] {
  const elements = scriptNodesIn(tree).filter(isJsxElement);
  return elements.map(({ start, openingElement: { name, attributes } }: JsxElement) => ({
    place: { name: nameOf(name), start },
    has: (wanted) => attributes.some((each) => nameOf(each.name) === wanted),
    add: (attribute) =>
      attributes.push({
        type: 'JSXAttribute',
        name: { type: 'JSXIdentifier', name: attribute.name },
        value: { type: 'Literal', value: attribute.value },
      }),
  }));
}

/** As hast names a property that was parsed from HTML. */
function camelCase(name: string): string {
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
