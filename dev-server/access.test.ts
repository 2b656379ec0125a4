import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { findWorkspace } from '../source/workspace.ts';
import { call, sourceUrl, useServers } from '../test-fixtures/support/routes.ts';
import { useScratch } from '../test-fixtures/support/scratch.ts';
import { captureWarnings } from '../test-fixtures/support/warnings.ts';
import { isLocal } from './access.ts';
import { createMiddleware } from './index.ts';

const scratch = useScratch();
const serve = useServers();
const TAG = '<p />';
const LISTED = 'http://localhost:8000';

let top: string;
let origin: string;

beforeAll(async () => {
  const names = [
    'outside.jsx',
    'repo-2/a.jsx',
    ...['web/a.jsx', 'ui/a.jsx', 'web/.env', 'web/.env.js', 'web/.git/a.jsx', 'web/a.json'].map(
      (name) => `repo/${name}`,
    ),
  ];
  top = scratch({
    ...Object.fromEntries(names.map((name) => [name, TAG])),
    'repo/pnpm-workspace.yaml': '',
  });
  const root = join(top, 'repo/web');
  symlinkSync(join(top, 'outside.jsx'), join(root, 'out.jsx'));
  symlinkSync(join(root, '.env'), join(root, 'env.jsx'));
  origin = await serve(
    createMiddleware({
      root,
      allowedOrigins: [LISTED],
      allowedHosts: ['.dev.test'],
      editor: 'true',
    }),
  );
});

describe('callers', () => {
  const ask = (headers: Record<string, string>, method?: string) =>
    call(sourceUrl(origin, 'a.jsx:1:1'), undefined, headers, method);

  test.each([
    {},
    { host: 'localhost:1', origin: 'http://localhost:1', 'sec-fetch-site': 'same-origin' },
    { host: 'app.localhost' },
    { host: '[::1]:1' },
    { host: 'app.dev.test' },
    { 'x-forwarded-host': 'dev.test', origin: 'https://dev.test' },
  ])('%j gets in, with no CORS header', async (headers) => {
    const { status, headers: answered } = await ask(headers as any);
    expect([status, answered['access-control-allow-origin']]).toEqual([200, undefined]);
  });

  test.each([
    { origin: 'https://other.test' },
    { origin: 'http://localhost:8001' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    { host: 'other.test' },
    { host: 'other.test', origin: 'http://other.test' },
    { host: 'localhost.other.test' },
    { host: 'notdev.test' },
    { host: 'other.test@localhost' },
    { 'x-forwarded-host': 'other.test', origin: 'http://other.test' },
  ])('%j gets 403', async (headers) => {
    const { status, body, headers: answered } = await ask(headers as any);
    expect([status, body.code, answered['access-control-allow-origin']]).toEqual([
      403,
      'FORBIDDEN',
      undefined,
    ]);
  });

  test('a listed origin is named in the answer and in the preflight', async () => {
    const headers = { origin: LISTED, 'sec-fetch-site': 'cross-site' };
    const answers = [await ask(headers), await ask(headers, 'OPTIONS')];
    expect(
      answers.map(({ status, headers }) => [status, headers['access-control-allow-origin']]),
    ).toEqual([
      [200, LISTED],
      [204, LISTED],
    ]);
  });

  test.each(['open', 'sites'])('%s refuses a foreign origin too', async (route) => {
    expect(
      (await call(`${origin}/__locstamp/${route}`, {}, { origin: 'https://other.test' })).status,
    ).toBe(403);
  });

  test('the terminal hears once of a page that may not load the overlay', async () => {
    const load = () =>
      call(`${origin}/__locstamp/client.js`, undefined, { origin: 'http://localhost:8001' });
    const { result, warnings } = await captureWarnings(async () => [
      (await load()).status,
      (await load()).status,
    ]);
    expect([result, warnings]).toEqual([
      [403, 403],
      [expect.stringMatching(/localhost:8001.*allowedOrigins/)],
    ]);
  });

  test('a wildcard origin is refused at start-up', () => {
    expect(() => createMiddleware({ allowedOrigins: ['*'] })).toThrow(/"allowedOrigins"/);
  });

  test.each([
    ['127.0.0.1', {}, {}, true],
    ['::ffff:127.0.0.1', {}, {}, true],
    ['::1', {}, {}, true],
    ['192.0.2.7', {}, {}, false],
    ['192.0.2.7', { 'x-forwarded-for': '127.0.0.1' }, {}, false],
    ['127.0.0.1', { 'x-forwarded-for': '127.0.0.1' }, {}, false],
    ['127.0.0.1', { forwarded: 'for=192.0.2.7' }, {}, false],
    ['192.0.2.7', {}, { allowRemote: true }, true],
  ])('from %s with %j and options %j, local: %s', (remoteAddress, headers, options, local) => {
    expect(isLocal({ socket: { remoteAddress }, headers } as any, options)).toBe(local);
  });
});

describe('files', () => {
  test.each([
    ['../ui/a.jsx', 200],
    ['missing.jsx', 404],
    ['../../outside.jsx', 403],
    ['../../missing.jsx', 403],
    ['..%2F..%2Foutside.jsx', 403],
    ['../../repo-2/a.jsx', 403],
    ['out.jsx', 403],
    ['env.jsx', 403],
    ['.env', 403],
    ['.env.js', 403],
    ['.git/a.jsx', 403],
    ['a.json', 403],
    ['a.jsx%00.jsx', 403],
    ['\\\\localhost\\share\\a.jsx', 403],
    ['%5C%5Clocalhost%5Cshare%5Ca.jsx', 403],
  ])('%s gives %i, to read and to open', async (file, status) => {
    const loc = `${file}:1:1`;
    const answers = [
      await call(sourceUrl(origin, loc)),
      await call(`${origin}/__locstamp/open`, { loc }),
    ];
    expect(answers.map((answer) => answer.status)).toEqual([status, status]);
  });

  test('an absolute path is held to the same rule', async () => {
    expect((await call(sourceUrl(origin, `${top}/repo/ui/a.jsx:1:1`))).body.loc.file).toBe(
      '../ui/a.jsx',
    );
    expect((await call(sourceUrl(origin, `${top}/outside.jsx:1:1`))).status).toBe(403);
  });

  test.each([
    [{ 'package.json': '{ "workspaces": [] }', 'a/b/package.json': '{}' }, ''],
    [{ '.git/HEAD': '', 'a/package.json': '{}', 'a/b/c': '' }, 'a'],
  ])('the workspace of a/b in %j is "%s"', (files, workspace) => {
    const folder = scratch(files as any);
    expect(findWorkspace(join(folder, 'a/b'))).toBe(join(folder, workspace));
  });
});

describe('requests', () => {
  test.each([
    ['open', '{', 400],
    ['open', '[]', 400],
    ['open', '{"loc":1}', 400],
    ['open', '{"loc":"no stamp"}', 400],
    ['open', undefined, 405],
    ['constructor', undefined, 404],
  ])('%s with %j gives %i and a reason', async (route, body, status) => {
    expect(await call(`${origin}/__locstamp/${route}`, body)).toMatchObject({
      status,
      body: { code: expect.any(String), message: expect.any(String) },
    });
  });

  test('a body that says it is over 1 MB gets 413 before it is sent', async () => {
    expect(
      (await call(`${origin}/__locstamp/open`, '{', { 'content-length': '2000000' })).status,
    ).toBe(413);
  });

  test('so does one that grows past it', async () => {
    const answer = await call(`${origin}/__locstamp/open`, ' '.repeat(2 ** 20 + 1), {
      'transfer-encoding': 'chunked',
    });
    expect(answer.status).toBe(413);
  });

  test('other paths go on, and a base path reaches the routes', async () => {
    const middleware = createMiddleware({ root: join(top, 'repo/web') });
    const app = await serve((request, response) =>
      middleware(request, response, () => response.end('app')),
    );
    expect((await call(`${app}/page?x=/__locstamp/source`)).body).toBe('app');
    expect((await call(sourceUrl(`${app}/base`, 'a.jsx:1:1'))).body.name).toBe('p');
  });
});
