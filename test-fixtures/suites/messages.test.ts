import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { compileTemplate } from 'vue/compiler-sfc';
import { locstamp } from '../../vue-compiler-hook/index.ts';
import { writeFiles } from '../support/files.ts';
import { HOOKS } from '../support/hooks.ts';
import { INSTALL_TIMEOUT, installProject } from '../support/install.ts';
import { run } from '../support/run.ts';
import { JSX_SAMPLES, LINGUI_CONFIG, VUE_SAMPLES, type Sample } from './messages/samples.ts';

const LIBRARIES = {
  '@babel/core': '7.29.21',
  '@babel/preset-react': '7.29.17',
  '@fluent/bundle': '0.19.1',
  '@fluent/react': '0.15.2',
  '@lingui/babel-plugin-lingui-macro': '6.13.0',
  '@lingui/core': '6.13.0',
  '@lingui/react': '6.13.0',
  '@nkzw/babel-plugin-fbtee': '2.0.0',
  '@tolgee/format-icu': '7.2.1',
  '@tolgee/react': '7.2.1',
  '@transifex/native': '7.1.6',
  '@transifex/react': '7.1.6',
  'babel-plugin-formatjs': '10.5.41',
  'babel-plugin-macros': '3.1.0',
  fbtee: '2.0.0',
  'gt-react': '11.4.24',
  'happy-dom': '21.0.4',
  i18next: '26.7.2',
  'i18next-vue': '5.4.0',
  'next-translate': '3.2.0',
  'prop-types': '15.8.1',
  react: '19.3.1',
  'react-dom': '19.3.1',
  'react-i18next': '17.1.13',
  'react-intl': '12.2.3',
  slate: '0.147.7',
  'slate-hyperscript': '0.138.3',
  vue: '3.5.47',
  'vue-i18n': '11.4.2',
  'vue3-gettext': '2.4.0',
  xastscript: '4.0.0',
};

const OPTIONS = { enabled: true, root: '/project' };

function jsxVariants(sample: Sample) {
  const stamped = HOOKS.filter(({ extension }) => extension === '.jsx').flatMap(({ run }) =>
    [{}, { components: true, names: true }, { callSites: true }].map((more) =>
      run(sample.code, '/project/App.jsx', { ...OPTIONS, ...more }),
    ),
  );
  return [sample.code, ...stamped];
}

function vueVariants({ code, template }: (typeof VUE_SAMPLES)[number]) {
  // The call-site hook comes only in development.
  process.env.NODE_ENV = 'development';
  const renders = [[], [locstamp(OPTIONS)], [locstamp({ ...OPTIONS, names: true })]].map(
    (nodeTransforms) =>
      compileTemplate({
        id: 'app',
        filename: '/project/App.vue',
        source: template,
        compilerOptions: { nodeTransforms },
      }).code,
  );
  process.env.NODE_ENV = 'test';
  return renders.map(
    (render) => `import { createApp, nextTick } from 'vue';\n${code}\n${render}
const host = document.createElement('div');
createApp({ render }).use(plugin).mount(host);
await nextTick();
export default host.innerHTML;`,
  );
}

// The first variant of each is the one without locstamp.
const ROWS = [
  ...JSX_SAMPLES.map((sample) => ({ ...sample, variants: jsxVariants(sample) })),
  ...VUE_SAMPLES.map((sample) => ({ ...sample, variants: vueVariants(sample) })),
];

const outcomes = new Map<string, { result: string; ids: string[] | null; error?: string }[]>();

beforeAll(async () => {
  const dir = await installProject('messages', { type: 'module', dependencies: LIBRARIES });
  const modules = ROWS.flatMap(({ variants, plugins, runtime = 'automatic' }) =>
    variants.map((code) => ({ code, plugins, runtime })),
  );
  cpSync(join(import.meta.dirname, 'messages/host.mjs'), join(dir, 'host.mjs'));
  writeFiles(dir, { 'modules.json': JSON.stringify(modules), 'lingui.config.js': LINGUI_CONFIG });
  const all = JSON.parse(await run(['node', 'host.mjs', 'modules.json'], dir));
  for (const { name, variants } of ROWS) outcomes.set(name, all.splice(0, variants.length));
}, INSTALL_TIMEOUT);

describe('messages, IDs and output are the same with locstamp as without', () => {
  test.each(ROWS)('$name', ({ name, gives, stamped, plugins }) => {
    const [plain, ...others] = outcomes.get(name)!;
    expect(plain!.error ?? plain!.result).toContain(gives);
    if (plugins) expect(plain!.ids).not.toBeNull();
    for (const { result = '', ids, error } of others) {
      const bare = result.replace(/ data-loc(?:-name)?="[^"]*"/g, '');
      expect({ result: bare, ids, error }).toEqual(plain);
      expect(result.match(/(?<=<)\w+(?=[^<>]* data-loc=)/g)?.join(' ') ?? '').toBe(stamped);
    }
  });
});
