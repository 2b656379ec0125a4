import type { Writer } from '../write.ts';
import { asExpression, FOLDER, importsOf, JSX_BLOCKS, lazyFiles } from './vite.ts';
import { tag, viteApp, viteFiles } from './vite.ts';

const MAIN = `import { createElement as h, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import Part0 from './Part0.jsx';
createRoot(document.querySelector('#app')).render(h(Suspense, null, h(Part0)));`;

const KIT = `import { Children, cloneElement, createElement as h, forwardRef, Fragment } from 'react';
import { isValidElement, memo, useRef } from 'react';
import { createPortal } from 'react-dom';
const clone = (child, props) =>
  isValidElement(child) && child.type !== Fragment ? cloneElement(child, props) : child;
const Label = memo(({ children }) => h('span', null, children));
export const KitButton = forwardRef(({ children }, ref) => h('nav', { ref }, h(Label, null, children)));
export const KitClone = ({ children }) => clone(children, { lang: 'en' });
export const KitCloneRef = ({ children }) => clone(children, { ref: useRef() });
export const KitMap = ({ children }) => Children.map(children, (child) => clone(child, { lang: 'en' }));
export const KitPortal = ({ children }) => createPortal(children, document.querySelector('#portal'));`;

export const react: Writer = {
  app: viteApp('vite-react'),
  fixed: viteFiles(MAIN, { 'index.js': KIT }),
  keepsState: true,
  hasPortals: true,
  life: 'data-life={life}',
  html: `dangerouslySetInnerHTML={{ __html: '<u></u>' }}`,
  files(part, markup, callees) {
    const { name, flavour, root, linesAbove } = part;
    const wrap = { plain: '', lazy: '', memo: 'memo', ref: 'forwardRef' }[flavour];
    const text = `${'\n'.repeat(linesAbove)}import { forwardRef, Fragment, memo, useState } from 'react';
${importsOf(callees, 'jsx')}

function ${name}({ children, extra }${flavour === 'ref' ? ', ref' : ''}) {
  const [{ life, on, off }] = useState(() => ({ life: Math.random(), on: true, off: false }));
  return ${root ? markup : `<>${markup}</>`};
}

export default ${wrap ? `${wrap}(${name})` : name};
`;
    return [[`${FOLDER}/${name}.jsx`, text], ...lazyFiles(part, 'jsx', 'lazy', 'react')];
  },
  call: (name, gap, children, extra) =>
    tag(name, (extra ? ` extra={${asExpression(extra)}}` : '') + gap, children),
  ...JSX_BLOCKS,
  outlet: (name) => `{${name}}`,
};
