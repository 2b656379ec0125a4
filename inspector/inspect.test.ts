import { expect, test } from '@jest/globals';
import { useOverlayPages } from '../test-fixtures/support/overlay-page.ts';

const open = useOverlayPages();

test('a chain with more sites than one request takes keeps them all', async () => {
  const { page } = await open({
    'App.jsx': 'export const App = () => <p><B>a</B><I>b</I></p>; const [B, I] = ["b", "i"];',
  });
  const columns = await page.evaluate(`inspector.inspect(document.querySelector('p'), { adapters: [{
    name: 'deep',
    frames: () => Array.from({ length: 1100 }, (_, n) => ({
      name: 'Link', type: 0, instance: {}, props: () => ({}),
      site: () => ({ hint: { file: 'App.jsx', name: n % 3 ? 'B' : 'I' } }),
    })),
  }] }).then(({ chain }) => chain.map(({ site }) => site?.column))`);
  expect(String(columns)).toBe(`${'37,29,29,'.repeat(366)}37,29`);
});
