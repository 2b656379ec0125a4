/** Their tags are no DOM elements, and most read a dashed prop as a path into an object. */
export const NON_DOM_PACKAGES = [
  '@react-three',
  'react-three-fiber',
  'solid-three',
  '@tresjs',
  '@pixi/react',
  '@inlet/react-pixi',
  'react-pixi-fiber',
  'react-konva',
  'react-babylonjs',
  '@react-pdf/renderer',
  '@shopify/react-native-skia',
  'react-native',
  'react-native-svg',
  'react-nativescript',
  '@lynx-js/react',
  '@opentui',
  'ink',
  'react-blessed',
];

/** Their JSX makes a syntax tree, a document or a message, and a stamp would become part of it. */
export const DATA_PACKAGES = [
  'slate-hyperscript',
  '@platejs/test-utils',
  '@udecode/plate-test-utils',
  'hastscript',
  'xastscript',
  'jsx-xml',
  'jsx-slack',
  '@speee-js/jsx-slack',
  'docx',
  'docx-jsx',
  'docxml',
  'jsx-pdf',
  'jsx-md',
  'mjml-react',
  '@faire/mjml-react',
];

/** JSX runtimes that make React's elements. */
export const REACT_RUNTIMES = ['react', '@emotion', 'theme-ui', '@theme-ui', '@compiled/react'];

/** JSX runtimes that make DOM or HTML, whatever names a file's tags have. */
export const DOM_RUNTIMES = [
  ...REACT_RUNTIMES,
  'preact',
  'solid-js',
  'vue',
  'hono',
  '@hono/hono',
  '@kitajs/html',
  '@stencil/core',
  '@builder.io/qwik',
  '@qwik.dev/core',
  'snabbdom',
  'inferno',
  'mithril',
  'nano-jsx',
  'jsx-dom',
  'dom-chef',
];

/** Their components take props for parts of a message: its values, or the cases of a choice. */
export const MESSAGE_PACKAGES = [
  'react-i18next',
  'next-i18next',
  '@lingui',
  'react-intl',
  'fbt',
  'fbtee',
  'gt-react',
  'gt-next',
  '@tolgee',
  'next-translate',
  '@fluent/react',
  '@transifex/react',
  'react-localize-redux',
  'preact-i18n',
  '@mbarzda/solid-i18next',
];

/** Their components throw or warn on a prop that they have no element to pass on to. */
export const STRICT_PACKAGES = ['@headlessui', 'react', 'preact', 'solid-js', 'vue'];

/** A file that imports one of these has Vue's JSX, which looks up a dashed name as a component. */
export const VUE_PACKAGES = ['vue', 'vue-router', '@vue'];

/** A name in `packages` covers its subpaths, and a bare scope covers all the scope's packages. */
export function isFrom(modules: Iterable<string>, packages: readonly string[]): boolean {
  for (const module of modules) {
    if (packages.some((name) => module === name || module.startsWith(`${name}/`))) return true;
  }
  return false;
}
