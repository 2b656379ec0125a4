import { resolve } from 'node:path';
import type { ElementNode, RootNode, TemplateChildNode } from '@vue/compiler-core';
import { findDataTags } from '../shared-loc/data-tags.ts';
import { groupBy } from '../shared-loc/groups.ts';
import { installedVersion, tooOld, warnOnce } from '../shared-loc/host-versions.ts';
import type { Stamp, Stamper } from '../shared-loc/stamper.ts';
import { markCallSites, type HoistingContext } from './call-sites.ts';
import { ATTRIBUTE, ELEMENT, readVueTags, ROOT, TEXT, type VueTag } from './read-tags.ts';
import { findTemplateOrigin, type TemplateOrigin } from './template-origin.ts';

/** Fits Vue's `NodeTransform` of any version, without our types needing Vue. */
export type NodeTransform = (node: object, context: object) => void;

interface Host {
  filename?: string;
  bindingMetadata?: object;
}

interface DomContext extends HoistingContext, Host {
  ssr?: boolean;
  inSSR?: boolean;
  transformHoist?: unknown;
}

interface VaporContext {
  ir: { node: RootNode };
  options: Host;
}

interface Plan extends TemplateOrigin {
  tags: VueTag[];
  stamps: Stamp<VueTag>[];
}

export interface CompilerOptions {
  nodeTransforms?: unknown[];
}

/** For a bundler's plugin, which knows better than `NODE_ENV` whether this is development. */
export function withStampTransform(
  options: CompilerOptions | undefined,
  stamper: Stamper,
  inDevelopment: boolean,
): CompilerOptions {
  const transform = createNodeTransform(stamper, () => inDevelopment);
  return { ...options, nodeTransforms: [transform, ...(options?.nodeTransforms ?? [])] };
}

export function createNodeTransform(stamper: Stamper, inDevelopment: () => boolean): NodeTransform {
  const vaporPlans = new WeakMap<RootNode, Map<number, Stamp<VueTag>[]>>();

  function plan(root: RootNode, host: Host, development: boolean): Plan | null {
    const file = stamper.accept(host.filename, development);
    const tags =
      file && stamper.read(file, root.source, () => readVueTags(root, host.bindingMetadata));
    const found = file && tags && findTemplateOrigin(stamper, file, root.source, tags);
    if (!found) return null;
    const { source, origin } = found;
    return {
      source,
      origin,
      tags,
      stamps: stamper.stamps(source, root.source, tags, () => origin),
    };
  }

  /** All at once, from the root: SSR copies a slot's content before any hook has seen it. */
  function stampTree(root: RootNode, context: DomContext): void {
    if (root.source === undefined) return explainOldVue(context);
    // That copy comes by again, under a root with no source.
    if (!root.source) return;
    const development = inDevelopment();
    const planned = plan(root, context, development);
    if (!planned) return;
    for (const stamp of planned.stamps) attach(stamp.tag.node, stamp);
    // More attributes can tip static content into one HTML string, whose elements have no vnode.
    if (planned.stamps.length > 0) context.transformHoist = null;
    if ((stamper.options.callSites ?? development) && !context.ssr && !context.inSSR) {
      // Whatever reads a vnode as a value would find the hook among its props.
      const data = findDataTags(planned.tags, stamper.options);
      const calls = planned.tags.filter((tag) => !data.has(tag));
      markCallSites(calls, planned, context);
    }
  }

  /** Before 3.4, a tree doesn't hold the text that its positions count in. */
  function explainOldVue({ filename = 'package.json' }: Host): void {
    if (stamper.options.enabled ?? inDevelopment())
      warnOnce(tooOld('vue', installedVersion('vue', resolve(filename))));
  }

  /** Vapor has finished a node's children by the time we see it, and copies nodes on the way. */
  function stampVaporNode(node: ElementNode, { ir, options }: VaporContext): void {
    let byStart = vaporPlans.get(ir.node);
    if (!byStart)
      vaporPlans.set(
        ir.node,
        (byStart = groupBy(
          plan(ir.node, options, inDevelopment())?.stamps ?? [],
          ({ tag }) => tag.start,
        )),
      );
    for (const stamp of byStart.get(node.loc.start.offset) ?? []) {
      // `v-if` and `v-for` wrap an element in a `template` with the same position.
      if (node.tag === stamp.tag.name) attach(node, stamp);
    }
  }

  function transform(anyNode: object, context: object): void {
    const node = anyNode as RootNode | TemplateChildNode;
    if ('ir' in context) {
      if (node.type === ELEMENT) stampVaporNode(node, context as VaporContext);
    } else if (node.type === ROOT) {
      stampTree(node, context as DomContext);
    }
  }

  // Vue copies a hook's source text into its parse cache's key, and a bound function has none.
  return transform.bind(undefined);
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
