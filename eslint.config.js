import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Forbids some imports in `files`. The rules between folders are in .dependency-cruiser.js. */
function forbid(files, regex, message) {
  return {
    files: [files],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-fixtures/*/*', '!test-fixtures/{support,suites}/*'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  forbid(
    'shared-loc/**',
    '^(@babel|@swc|@vue|@angular|svelte|vue|typescript)(/|$)',
    'shared-loc knows no compiler.',
  ),
  // JSX and Lit both stand in scripts, and SWC's parser is our own dependency for reading those.
  forbid(
    'shared-loc/script/**',
    '^(?!@swc/types$)(@babel|@swc|@vue|@angular|svelte|vue|typescript)(/|$)',
    "This folder knows no compiler but for the types of SWC's parser.",
  ),
  forbid(
    'shared-loc/browser/**',
    '^(?!\\./)',
    'This folder runs in a browser and imports only itself.',
  ),
  // Page and server read source maps alike. The `locstamp` entry doesn't import this file.
  forbid(
    'shared-loc/browser/stack-frames.ts',
    '^(?!\\./|@jridgewell/trace-mapping$)',
    'This file runs in a browser, and imports only its folder and the reader of source maps.',
  ),
  forbid('inspector/**', '^node:', 'The inspector runs in a browser.'),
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
