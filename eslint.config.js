import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const COMPILERS = [
  'babel-plugin',
  'swc-transform',
  'svelte-preprocess',
  'vue-compiler-hook',
  'angular-transformer',
];
const TOP = ['integrations', 'cli'];

/** Forbids `files` to import from `folders`, so that imports run one way. */
function layer(files, folders, ...patterns) {
  const upward = {
    regex: `^(\\.\\./)+(${folders.join('|')})/`,
    message: 'Imports run one way: cli, integrations → dev-server → compilers → shared-loc.',
  };
  return {
    files: [files],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [upward, ...patterns] }] },
  };
}

const aboveCompilers = ['inspector', 'dev-server', ...TOP];
const aboveShared = [...COMPILERS, ...aboveCompilers];

export default defineConfig(
  { ignores: ['dist', 'test-fixtures/*/*', '!test-fixtures/{support,suites}/*'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  layer('shared-loc/**', aboveShared, {
    regex: '^(@babel|@swc|@vue|@angular|svelte|vue|typescript)(/|$)',
    message: 'shared-loc knows no compiler.',
  }),
  layer('shared-loc/browser/**', aboveShared, {
    regex: '^(?!\\./)',
    message: 'This folder runs in a browser and imports only itself.',
  }),
  COMPILERS.map((name) => layer(`${name}/**`, aboveShared)),
  layer('dev-server/**', ['inspector', ...TOP]),
  layer('inspector/**', [...COMPILERS, 'dev-server', ...TOP], {
    regex: '^node:|/shared-loc/(?!browser/)',
    message: 'The inspector runs in a browser.',
  }),
  {
    files: ['**/*.test.ts', 'test-fixtures/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
      'no-restricted-properties': [
        'error',
        { object: 'page', property: 'close', message: 'It can hang. Use closePage.' },
      ],
    },
  },
);
