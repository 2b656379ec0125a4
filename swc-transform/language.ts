import type { Language } from '../shared-loc/language.ts';
import { readJsxOutline } from './outline.ts';
import { readJsxToStamp } from './read-tags.ts';

export const jsx = {
  extensions: ['.tsx', '.jsx', '.mjs', '.cjs', '.js', '.mjsx', '.cjsx'],
  claims: (code) => code.includes('<'),
  read: (code, { path }) => readJsxOutline(code, path),
  readFlow: (flow) => flow.script.statements(flow, flow.scope),
  modules: { read: readJsxToStamp, script: 'jsx' },
  stories: {
    packages: ['nextjs-vite', 'nextjs', 'react-vite', 'react-webpack5', 'react'],
    isTyped: ({ path }) => path.endsWith('.tsx'),
    hasJsx: true,
  },
} satisfies Language;
