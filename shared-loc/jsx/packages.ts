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
