import type { ElementNode, RootNode, TemplateChildNode } from '@vue/compiler-core';
import type { Stamp, Stamper } from '../shared-loc/stamper.ts';
import { ATTRIBUTE, ELEMENT, readVueTags, ROOT, TEXT, type VueTag } from './read-tags.ts';
import { findTemplateOrigin } from './template-origin.ts';

/** Fits Vue's `NodeTransform` of any version, without our types needing Vue. */
export type NodeTransform = (node: object, context: object) => void;

interface DomContext {
  filename: string;
  transformHoist?: unknown;
}

interface VaporContext {
  ir: { node: RootNode };
  options: { filename?: string };
}

export interface CompilerOptions {
  nodeTransforms?: unknown[];
}

/** For a bundler's plugin, which has already decided that stamps are on. */
export function withStampTransform(
  options: CompilerOptions | undefined,
  stamper: Stamper,
): CompilerOptions {
  const transform = createNodeTransform(stamper, () => true);
  return { ...options, nodeTransforms: [transform, ...(options?.nodeTransforms ?? [])] };
}

export function createNodeTransform(
  stamper: Stamper,
  enabledByDefault: () => boolean,
): NodeTransform {
  const vaporPlans = new WeakMap<RootNode, Map<number, Stamp<VueTag>[]>>();

  function plan(root: RootNode, filename: string | undefined): Stamp<VueTag>[] {
    const source = stamper.accept(filename, enabledByDefault());
    const tags = source && stamper.read(source, root.source, () => readVueTags(root));
    if (!source || !tags) return [];
    const found = findTemplateOrigin(stamper, source, root.source, tags);
    return found ? stamper.stamps(found.source, root.source, tags, () => found.origin) : [];
  }

  /** All at once, from the root: SSR copies a slot's content before any hook has seen it. */
  function stampTree(root: RootNode, context: DomContext): void {
    // That copy comes by again, under a root with no source.
    if (!root.source) return;
    const stamps = plan(root, context.filename);
    for (const stamp of stamps) attach(stamp.tag.node, stamp);
    // More attributes can tip static content into one HTML string, whose elements have no vnode.
    if (stamps.length > 0) context.transformHoist = null;
  }

  /** Vapor has finished a node's children by the time we see it, and copies nodes on the way. */
  function stampVaporNode(node: ElementNode, { ir, options }: VaporContext): void {
    let byStart = vaporPlans.get(ir.node);
    if (!byStart)
      vaporPlans.set(ir.node, (byStart = groupByStart(plan(ir.node, options.filename))));
    for (const stamp of byStart.get(node.loc.start.offset) ?? []) {
      // `v-if` and `v-for` wrap an element in a `template` with the same position.
      if (node.tag === stamp.tag.name) attach(node, stamp);
    }
  }

  return (anyNode, context) => {
    const node = anyNode as RootNode | TemplateChildNode;
    if ('ir' in context) {
      if (node.type === ELEMENT) stampVaporNode(node, context as VaporContext);
    } else if (node.type === ROOT) {
      stampTree(node, context as DomContext);
    }
  };
}

function attach(node: ElementNode, { name, value }: Stamp): void {
  const loc = { start: node.loc.start, end: node.loc.start, source: '' };
  // Last, so that it wins over `v-bind="object"`.
  node.props.push({
    type: ATTRIBUTE,
    name,
    nameLoc: loc,
    value: { type: TEXT, content: value, loc },
    loc,
  });
}

function groupByStart(stamps: Stamp<VueTag>[]): Map<number, Stamp<VueTag>[]> {
  const groups = new Map<number, Stamp<VueTag>[]>();
  for (const stamp of stamps)
    groups.set(stamp.tag.start, [...(groups.get(stamp.tag.start) ?? []), stamp]);
  return groups;
}
