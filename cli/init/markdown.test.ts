import { expect, test } from '@jest/globals';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { checkApp } from '../doctor/app.ts';

const scratch = useScratch();
const ROLLUP = "import mdx from '@mdx-js/rollup';\nimport locstamp from 'locstamp/vite';\n";
const NEXT = "import { withLocstamp } from 'locstamp/next';\nexport default ";

test.each([
  ['vite', `${ROLLUP}export default { plugins: [locstamp(), mdx()] };`, /rehypePlugins/],
  ['vite', `${ROLLUP}import rehype from 'locstamp/rehype';\nexport default {};`, undefined],
  ['next', `${NEXT}withMDX(withLocstamp({}));`, /Swap the two/],
  ['next', `${NEXT}withLocstamp(withMDX({ experimental: { mdxRs: true } }));`, /mdxRs/],
  ['next', `${NEXT}withLocstamp(withMDX({\n// mdxRs: true\n}));`, undefined],
])('doctor on a %s config, case %#', (host, config, advice) => {
  const root = scratch({
    'package.json': JSON.stringify({ dependencies: { [host]: '*', '@next/mdx': '*' } }),
    [`${host}.config.mjs`]: config,
    'page.mdx': '# Hello *you*\n',
  });
  const findings = checkApp(root, []);
  expect(findings.filter(([, text]) => text.includes('MDX'))).toEqual(
    advice ? [['note', expect.stringMatching(advice)]] : [],
  );
  expect(findings).toContainEqual(['ok', expect.stringMatching(/^2 elements in /)]);
});
