import { expect, test } from '@jest/globals';
import { checkout } from '../../test-fixtures/support/paths.ts';
import { run } from '../../test-fixtures/support/run.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';

const scratch = useScratch();

/** It runs the built package, which alone loads our bundle of the YAML parser. */
const ASK = `
  import { once } from 'node:events';
  import http from 'node:http';
  import { createServer } from 'vite';
  import locstamp from 'locstamp/vite';

  const root = process.argv[1];
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [locstamp()],
    optimizeDeps: { noDiscovery: true },
    resolve: { alias: [{ find: /^content:/, replacement: root + '/content/' }] },
    server: { middlewareMode: true, ws: false },
  });
  const outer = http.createServer(server.middlewares).listen(0, '127.0.0.1');
  await once(outer, 'listening');
  const loc = { file: 'a.jsx', line: 2, column: 1 };
  const answer = await fetch('http://127.0.0.1:' + outer.address().port + '/__locstamp/texts', {
    method: 'POST',
    body: JSON.stringify({ queries: [{ text: 'Tea', loc, isOwn: true, chain: [] }] }),
  });
  console.log(await answer.text());
  outer.close().closeAllConnections();
  await server.close();
`;

test("words are followed through the running Vite's aliases, into YAML", async () => {
  const root = scratch({
    'package.json': '{}',
    'a.jsx': `import menu from 'content:menu.yaml';\n<p>{menu.title}</p>`,
    'content/menu.yaml': 'title: Tea',
  });
  const answer = await run([process.execPath, '--input-type=module', '-e', ASK, root], checkout);
  const { written } = JSON.parse(answer).texts[0];
  expect(written.loc).toEqual({ file: 'content/menu.yaml', line: 1, column: 8 });
});
