// What the writers for Vite share.

import { appNamed } from '../../conformance/apps.ts';
import { LIBRARY, type Part } from '../tree.ts';
import type { Content } from '../write.ts';

export const FOLDER = 'web/trees';
export const IMPORT_LIBRARY = `import { ${LIBRARY.join(', ')} } from 'kit';`;

export const viteApp = (name: string) => ({ ...appNamed(name), url: '/trees.html' });

/** A page for `main`, and a package `kit` of the files in `library`. */
export function viteFiles(main: string, library: Record<string, string>): Record<string, string> {
  const manifest = { name: 'kit', version: '1.0.0', type: 'module', exports: './index.js' };
  return {
    'web/trees.html': `<link rel="icon" href="data:," /><div id="app"></div><div id="portal"></div>
<script type="module" src="/trees/main.js"></script>`,
    [`${FOLDER}/main.js`]: main,
    'node_modules/kit/package.json': JSON.stringify(manifest),
    ...Object.fromEntries(
      Object.entries(library).map(([file, text]) => [`node_modules/kit/${file}`, text]),
    ),
  };
}

export function importsOf(callees: Part[], extension: string): string {
  const lines = callees.map(
    ({ name, flavour }) =>
      `import ${name} from './${name}.${flavour === 'lazy' ? 'lazy.js' : extension}';`,
  );
  return [IMPORT_LIBRARY, ...lines].join('\n');
}

/** A module that no hot update runs again, since a new lazy component would lose the old one's state. */
export function lazyFiles(part: Part, extension: string, wrap: string, from: string) {
  const text = `import { ${wrap} } from '${from}';
export default ${wrap}(() => import('./${part.name}.${extension}'));
import.meta.hot.accept('./${part.name}.${extension}', () => {});`;
  return part.flavour === 'lazy'
    ? [[`${FOLDER}/${part.name}.lazy.js`, text] as [string, string]]
    : [];
}

export function tag(name: string, attributes: string, children: string): string {
  return children ? `<${name}${attributes}>${children}</${name}>` : `<${name}${attributes} />`;
}

export const asExpression = ({ text, isOneTag }: Content) =>
  isOneTag ? `(${text})` : `<>${text}</>`;

export const JSX_BLOCKS = {
  condition: (variable: string, content: Content) => `{${variable} && ${asExpression(content)}}`,
  list: ({ text }: Content) => `{[1, 2].map((n) => <Fragment key={n}>${text}</Fragment>)}`,
};
