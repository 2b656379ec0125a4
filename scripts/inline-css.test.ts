import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { useScratch } from '../test-fixtures/support/scratch.ts';
import { inlineCss } from './inline-css.ts';

const scratch = useScratch();

function bundle(css: string) {
  const root = scratch({
    'main.js': `import text from './a.css' with { type: 'text' }; console.log(text);`,
    'a.css': css,
  });
  return build({
    entryPoints: [join(root, 'main.js')],
    bundle: true,
    write: false,
    logLevel: 'silent',
    // Older than `light-dark()` and `inset`.
    target: 'chrome80',
    plugins: [inlineCss()],
  });
}

test('a sheet goes into the script minified, with nothing lowered', async () => {
  const { outputFiles } = await bundle('p {\n  color: light-dark(red, tan);\n  inset: 0;\n}\n');
  expect(outputFiles).toHaveLength(1);
  expect(outputFiles[0]!.text).toContain('"p{color:light-dark(red,tan);inset:0}"');
});

test('a fault in a sheet fails the build', async () => {
  await expect(bundle('p { color red }')).rejects.toThrow(/a\.css:1:\d+.*Expected ":"/);
});
