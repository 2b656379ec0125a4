// React 19's sites where none are recorded, and only its stacks and the source maps tell.

import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import {
  decodedMappings,
  encodedMappings,
  presortedDecodedMap,
  TraceMap,
} from '@jridgewell/trace-mapping';
import { build } from 'esbuild';
import { createMiddleware } from '../../dev-server/index.ts';
import { locstamp } from '../../integrations/esbuild/index.ts';
import { closePage } from '../../test-fixtures/support/close-page.ts';
import { checkout } from '../../test-fixtures/support/paths.ts';
import { useServers } from '../../test-fixtures/support/routes.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { useBrowser } from '../../test-fixtures/support/use-browser.ts';

const [browser, scratch, serve] = [useBrowser(), useScratch(), useServers()];

const app = (above: string) => `import { createRoot } from 'react-dom/client';
window.inspector = require(${JSON.stringify(join(checkout, 'inspector/index.ts'))}); ${above}
const Card = () => <b />;
const App = () => <p>
  <Card />
  <Card />
</p>;
createRoot(document.querySelector('div')).render(<App />);`;

/** As webpack's cheap maps: each line has its first place, without columns. */
function linesAlone(map: string): string {
  const mappings = decodedMappings(new TraceMap(map)).map(([first]) =>
    first ? [[0, first[1], first[2], 0]] : [],
  );
  const lines = presortedDecodedMap({ version: 3, sources: [], names: [], mappings } as any);
  return JSON.stringify({ ...JSON.parse(map), mappings: encodedMappings(lines) });
}

const COMMENT = '//# sourceMappingURL=map';

test.each([
  ['a line comment', { ending: COMMENT }, [5, 6]],
  ['a block comment', { ending: '/*# sourceMappingURL=map */' }, [5, 6]],
  ['a header', { header: 'map' }, [5, 6]],
  ['a map of lines alone', { ending: COMMENT, reduce: linesAlone }, [null, null]],
  ['a line separator above the calls', { ending: COMMENT, above: '/*\u2028*/' }, [null, null]],
])('gives each call its own line, or none, with %s', async (_, given: any, lines) => {
  const { ending = '', header, reduce = String, above = '' } = given;
  const root = scratch({ 'App.jsx': app(above) });
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['App.jsx'],
    nodePaths: [join(checkout, 'node_modules')],
    outdir: '.',
    bundle: true,
    write: false,
    jsx: 'automatic',
    jsxDev: true,
    sourcemap: 'external',
    sourcesContent: false,
    plugins: [locstamp({ enabled: true, inspector: false, callSites: false })],
  });
  const [map, script] = outputFiles.map(({ text }) => text);
  const bodies: Record<string, string> = {
    '/': '<!doctype html><meta charset="utf-8"><div></div><script src="/main.js"></script>',
    '/main.js': script + ending,
    '/map': reduce(map),
  };
  const routes = createMiddleware({ root });
  const origin = await serve((request, response) =>
    routes(request, response, () => {
      if (header) response.setHeader('SourceMap', header);
      response.end(bodies[request.url!]);
    }),
  );
  const page = await browser().newPage();
  await page.goto(origin);
  await page.waitForSelector('b', { state: 'attached' });
  const found = await page.evaluate(`Promise.all([...document.querySelectorAll('b')].map(
    async (each) => (await inspector.inspect(each)).chain[0].site?.line ?? null))`);
  await closePage(page);
  expect(found).toEqual(lines);
});
