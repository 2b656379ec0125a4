import type { HmrContext, ResolvedConfig } from 'vite';
import { tooOld, versionIn, warnOnce } from '../../shared-loc/host-versions.ts';
import type { Stamper } from '../../shared-loc/stamper.ts';
import { markBlockPositions, type ParseComponent } from '../../vue-compiler-hook/mark-blocks.ts';
import { withStampTransform, type CompilerOptions } from '../../vue-compiler-hook/transform.ts';

const PLUGIN = '@vitejs/plugin-vue';
const VUE_2_PLUGIN = /^(?:vite:|vite-plugin-)vue2$/;

interface VuePluginApi {
  options: {
    compiler?: { parse: ParseComponent };
    template?: { compilerOptions?: CompilerOptions };
  };
}

export interface VueWiring {
  noticeMovedBlocks(update: HmrContext): void;
}

/** Gives plugin-vue our `NodeTransform`. The component's text stays as it is, and so its scope ID. */
export function wireVue(
  config: ResolvedConfig,
  stamper: Stamper,
  inDevelopment: boolean,
): VueWiring | undefined {
  if (config.plugins.some(({ name }) => VUE_2_PLUGIN.test(name)))
    warnOnce(tooOld('vue', versionIn(config.root, 'vue')));
  const plugin = config.plugins.find(({ name }) => name === 'vite:vue');
  if (!plugin) return undefined;
  const api = plugin.api as VuePluginApi | undefined;
  if (!api?.options) return void warnOnce(tooOld(PLUGIN, versionIn(config.root, PLUGIN)));
  const { template } = api.options;
  const compilerOptions = withStampTransform(template?.compilerOptions, stamper, inDevelopment);
  api.options = { ...api.options, template: { ...template, compilerOptions } };

  return {
    noticeMovedBlocks(update) {
      const { read, file } = update;
      const parse = api.options.compiler?.parse;
      if (parse && file.endsWith('.vue'))
        update.read = async () => markBlockPositions(await read(), parse);
    },
  };
}
