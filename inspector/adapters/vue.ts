import type { Adapter, Frame } from '../adapter.ts';
import { isLibraryFile, nameOfFile } from './stamps.ts';

type Hook = { locstampSite?: string };

interface Instance {
  type: {
    name?: string;
    __name?: string;
    __file?: string;
    displayName?: string;
    __asyncLoader?: unknown;
  };
  parent: Instance | null;
  appContext: { config: { globalProperties: object } };
  provides: object;
  vnode: { props: { onVnodeBeforeMount?: Hook | Hook[] } | null; ctx?: Instance | null };
  props: Record<string, unknown>;
  attrs: Record<string, unknown>;
  data: Record<string, unknown>;
  setupState: Record<string, unknown>;
}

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
    const innermost = (element as { __vueParentComponent?: Instance }).__vueParentComponent;
    if (!innermost) return null;
    const frames = [];
    for (let instance: Instance | null = innermost; instance; instance = instance.parent) {
      // An async component's wrapper hands its props on, so the site would come twice.
      if (!instance.type.__asyncLoader) frames.push(toFrame(instance));
    }
    return frames;
  },
};

function toFrame(instance: Instance): Frame {
  const { type, vnode } = instance;
  const name =
    type.displayName ?? (type.name || type.__name || nameOfFile(type.__file ?? 'Anonymous'));
  const caller = vnode.ctx?.type.__file;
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
    internal: type.__file ? isLibraryFile(type.__file) : instance.parent !== null,
    // Our compiler hook leaves the site on a no-op vnode hook. JSX has none, and its name must do.
    site: () =>
      [vnode.props?.onVnodeBeforeMount].flat().find((hook) => hook?.locstampSite)?.locstampSite ??
      (caller && !isLibraryFile(caller) ? { hint: { file: caller, name } } : null),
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
