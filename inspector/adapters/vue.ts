import { isSameComponent } from '../../shared-loc/browser/component-name.ts';
import type { Adapter, Frame, Site } from '../adapter.ts';
import { isLibraryFile, nameOfFile } from './stamps.ts';

/** What our compiler hook leaves on a no-op vnode hook: where the tag stands, and its name. */
interface Call {
  locstampSite?: string;
  locstampTag?: string;
}

interface VNode {
  props: { onVnodeBeforeMount?: unknown } | null;
  /** The component whose render function or slot made it. */
  ctx?: Instance | null;
  patchFlag: number;
  component: Instance | null;
  suspense: { activeBranch: VNode | null } | null;
}

interface Rendered {
  __vueParentComponent?: Instance;
  __vnode?: VNode;
}

interface Instance {
  type: {
    name?: string;
    __name?: string;
    __file?: string;
    __hmrId?: string;
    displayName?: string;
    __asyncLoader?: unknown;
  };
  parent: Instance | null;
  root: Instance;
  appContext: { config: { globalProperties: object } };
  provides: object;
  vnode: VNode;
  subTree: VNode;
  props: Record<string, unknown>;
  attrs: Record<string, unknown>;
  data: Record<string, unknown>;
  setupState: Record<string, unknown>;
}

const HOISTED = -1;

/** The common plugins, by the global property or the key that each provides. */
const PLUGINS = {
  $router: 'vue-router',
  $pinia: 'Pinia',
  $store: 'Vuex',
  $i18n: 'vue-i18n',
  $vuetify: 'Vuetify',
  $primevue: 'PrimeVue',
  VUE_QUERY_CLIENT: 'vue-query',
};

export const vue: Adapter = {
  name: 'vue',
  frames(element) {
    const innermost = (element as Rendered).__vueParentComponent;
    if (!innermost) return null;
    const frames = [];
    for (let instance: Instance | null = innermost; instance; instance = instance.parent) {
      // An async component's wrapper hands its props on, so the site would come twice.
      if (!instance.type.__asyncLoader) frames.push(toFrame(instance));
    }
    return frames;
  },
  // `<component is="h1">` makes an element, and has a call's mark in place of a stamp.
  site: (element) => callOf(vnodeOf(element))?.locstampSite ?? null,
  makers(element, frames) {
    const makers = [];
    // What one of the user's components wrote has a site of its own, or none that is sure.
    for (let writer = writerOf(element); writer && !isOwn(writer); writer = tagOf(writer).ctx) {
      const frame = frames.find(({ instance }) => instance === writer);
      if (!frame) break;
      makers.push(frame);
    }
    return makers;
  },
};

/** After an update, Vue may have left a component's vnode on its root element. */
function vnodeOf(element: Element): VNode | undefined {
  let vnode = (element as Rendered).__vnode;
  for (let inner; (inner = vnode?.component?.subTree ?? vnode?.suspense?.activeBranch);)
    vnode = inner;
  return vnode;
}

function writerOf(element: Element): Instance | null | undefined {
  const parent = (element as Rendered).__vueParentComponent;
  return vnodeOf(element)?.ctx ?? (isHoisted(element) ? parent : null);
}

/** Before Vue 3.5, a template's static parts were made once, outside any component. */
function isHoisted(element: Element | null): boolean {
  const vnode = element && vnodeOf(element);
  if (!vnode || vnode.ctx) return false;
  return vnode.patchFlag === HOISTED || isHoisted(element.parentElement);
}

/** The vnode that a tag made. For an async component that is its wrapper's. */
function tagOf(instance: Instance): VNode {
  return instance.parent?.type.__asyncLoader ? tagOf(instance.parent) : instance.vnode;
}

/** A clone has the hooks of the original first, and then those that were merged into it. */
function callOf(vnode: VNode | undefined): Call | undefined {
  const hooks = [vnode?.props?.onVnodeBeforeMount].flat() as (Call | undefined)[];
  return hooks.find((hook) => hook?.locstampSite);
}

/** Some libraries ship a `__file`, but only what the dev server compiled takes hot updates. */
function isOwn({ type, root }: Instance): boolean {
  return !isLibraryFile(type.__file) && !!(type.__hmrId ?? (type.__file && !root.type.__hmrId));
}

/** The component's own name, unless the user never wrote that one. */
function nameOf(instance: Instance): string {
  const { displayName, name, __name, __file } = instance.type;
  const own = displayName ?? (name || __name || (__file && nameOfFile(__file)));
  const tag = callOf(tagOf(instance))?.locstampTag;
  if (!tag || !own) return tag || own || 'Anonymous';
  return isSameComponent(own, tag) || (isOwn(instance) && own !== 'index') ? own : tag;
}

function siteOf(instance: Instance, name: string): Site {
  const tag = tagOf(instance);
  const caller = tag.ctx && isOwn(tag.ctx) && tag.ctx.type.__file;
  // Without `callSites`, JSX has no mark, and its name must do. Elsewhere only `h()` has none.
  const byName = caller && /\.[jt]sx$/.test(caller) ? { hint: { file: caller, name } } : null;
  return callOf(tag)?.locstampSite ?? byName;
}

function toFrame(instance: Instance): Frame {
  const { type } = instance;
  const name = nameOf(instance);
  return {
    name,
    type,
    instance,
    file: type.__file,
    providers: () =>
      Object.entries(PLUGINS).flatMap(([key, plugin]) =>
        key in instance.appContext.config.globalProperties || key in instance.provides
          ? plugin
          : [],
      ),
    internal: instance.parent ? !isOwn(instance) : isLibraryFile(type.__file),
    site: () => siteOf(instance, name),
    props: () => ({ ...instance.attrs, ...instance.props }),
    state: () =>
      Object.fromEntries(
        Object.entries({ ...instance.data, ...instance.setupState }).filter(([, value]) =>
          isData(value),
        ),
      ),
  };
}

/** `<script setup>` exposes its functions and imported components beside its state. */
function isData(value: unknown): boolean {
  return (
    typeof value !== 'function' &&
    !(
      typeof value === 'object' &&
      value !== null &&
      ('__file' in value || 'setup' in value || 'render' in value)
    )
  );
}
