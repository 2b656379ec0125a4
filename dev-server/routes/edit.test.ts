import {
  chmodSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  lstatSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { call, sourceUrl, useServers } from '../../test-fixtures/support/routes.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { createMiddleware, editSource, readSource } from '../index.ts';

const [scratch, serve] = [useScratch(), useServers()];
const inline = (literal: string) => `@Component({ template: ${literal} }) class A {}`;

/** Edits the tag after the `^`, and gives the file's text, or the error's code if that is untouched. */
async function edit(file: string, marked: string, change: any): Promise<string> {
  const lines = marked.slice(0, marked.indexOf('^')).replace('\uFEFF', '').split('\n');
  const loc = `${file}:${lines.length}:${lines.at(-1)!.length + 1}`;
  const code = marked.replace('^', '');
  const root = scratch({ [file]: code });
  const { hash } = readSource(loc, { root });
  const failure = await editSource({ loc, hash, change }, { root }).then(
    () => undefined,
    (error) => error.code ?? error,
  );
  expect(readdirSync(root)).toEqual([file]);
  const after = readFileSync(join(root, file), 'utf8');
  return failure && after === code ? failure : after;
}

const set = (attribute: string, value: string | null) => ({ attribute, value });

test.each([
  [
    'a.tsx',
    '\uFEFFx = ^<p>\r\n\told\r\n</p>;\r\n',
    { text: 'a & b' },
    '\uFEFFx = <p>\r\n\ta &amp; b\r\n</p>;\r\n',
  ],
  ['a.tsx', '^<Button>Save</Button>', { text: ' {x} ' }, '<Button>{" \\u007bx\\u007d "}</Button>'],
  ['a.tsx', '^<p>{"a  b"}</p>', { text: 'c' }, '<p>c</p>'],
  ['a.tsx', '^<p>a\n  b &#38;</p>', { text: 'a b &' }, '<p>a\n  b &#38;</p>'],
  [
    'a.tsx',
    '^<p className = \'a\' id="b" />',
    set('class', "it's"),
    '<p className = \'it&#39;s\' id="b" />',
  ],
  ['a.tsx', '^<p {...rest} />', set('class', 'a'), '<p {...rest} className="a" />'],
  ['a.tsx', 'import "solid-js";\n^<p />', set('class', 'a'), 'import "solid-js";\n<p class="a" />'],
  ['a.tsx', '^<iframe />', set('srcdoc', '<b>hi</b>'), '<iframe srcDoc="&lt;b>hi&lt;/b>" />'],
  ['a.tsx', '^<p\n  id="a"\n  title="b"\n/>', set('id', null), '<p\n  title="b"\n/>'],
  ['a.tsx', '^<p // why\n  id="a"/>', set('id', null), '<p // why\n  />'],
  [
    'a.vue',
    '<template>^<p :class="b" class="a" /></template>',
    set('class', 'c'),
    '<template><p :class="b" class="c" /></template>',
  ],
  [
    'a.vue',
    '<template>^<p v-pre>{{ a }}</p></template>',
    { text: '{{ b }}' },
    '<template><p v-pre>&#123;&#123; b &#125;&#125;</p></template>',
  ],
  [
    'a.svelte',
    '^<img src=a.png alt>',
    set('src', 'data:image/svg+xml,a b'),
    '<img src="data:image/svg+xml,a b" alt>',
  ],
  ['a.svelte', '^<img alt>', set('alt', 'a'), '<img alt="a">'],
  ['a.svelte', '^<p></p>', { text: 'a' }, '<p>a</p>'],
  ['a.svelte', '^<p></p>', set('id', null), '<p></p>'],
  ['a.html', '^<P CLASS="a">b</P>', set('class', 'c'), '<P CLASS="c">b</P>'],
  ['a.html', '^<p> a </p>', { text: 'me@home' }, '<p> me&#64;home </p>'],
  [
    'a.ts',
    inline("'^<p>\\n a\\n</p>'"),
    { text: "it's \\" },
    inline("'<p>\\n it\\'s \\\\\\n</p>'"),
  ],
  ['a.ts', inline('"^<p></p>"'), set('id', 'a'), inline('"<p id=\'a\'></p>"')],
])('%s: %j with %j', async (file, before, change, after) => {
  expect(await edit(file, before, change)).toBe(after);
});

describe('is refused', () => {
  test.each([
    ['a.tsx', '^<p>{a}</p>', { text: 'b' }],
    ['a.tsx', '^<p>a <b>c</b></p>', { text: 'b' }],
    ['a.tsx', '^<p />', { text: 'b' }],
    ['a.tsx', '^<p>a</p>', { text: '\0' }],
    ['a.tsx', '^<p className={a} />', set('class', 'b')],
    ['a.tsx', '^<p className={a} />', set('className', null)],
    ['a.tsx', '^<p />', set('style', 'color: red')],
    ['a.tsx', '^<script>a</script>', { text: 'b' }],
    ['a.tsx', '^<Link to="/" />', set('url', 'javascript:a')],
    ['a.vue', '<template>^<p :id="a" /></template>', set('id', 'b')],
    ['a.vue', '<template>^<p>a {{ b }}</p></template>', { text: 'b' }],
    ['a.vue', '<template>^<p v-html="a"></p></template>', { text: 'b' }],
    ['a.vue', '<template lang="pug">\n^p a\n</template>', { text: 'b' }],
    ['a.svelte', '^<p class="a {b}"></p>', set('class', 'b')],
    ['a.svelte', '^<img {src}>', set('src', 'b')],
    ['a.html', '^<img [src]="a">', set('src', 'b')],
    ['a.html', '^<img src="{{ a }}">', set('src', 'b')],
  ])('%s: %j with %j', async (file, before, change) => {
    expect(await edit(file, before, change)).toBe('REFUSED');
  });

  const NAMES = [
    'onclick',
    'onClick',
    'on:click',
    '@click',
    ':src',
    'v-html',
    '(click)',
    '[src]',
    '*ngIf',
    '#ref',
    'bind-src',
    'bind:value',
    '{...a}',
    'a b',
    'a="b"',
    'dangerouslySetInnerHTML',
    'innerHTML',
    'ref',
    'data-loc',
    '',
  ];
  test.each(NAMES)('the attribute %j', async (name) => {
    expect(await edit('a.svelte', '^<a></a>', set(name, 'a'))).toBe('REFUSED');
  });

  test.each([
    ['href', 'javascript:a'],
    ['href', ' \x01JaVa\tScRiPt:a'],
    ['xlink:href', 'vbscript:a'],
    ['formaction', 'javascript:a'],
    ['src', 'data:text/html,a'],
    ['src', 'data:image/svg+xml,a'],
    ['srcdoc', '<script>a</script>'],
    ['srcdoc', '<img src=x onerror=a>'],
    ['srcdoc', '<a href="&#106;avascript:a">'],
  ])('%s=%j', async (name, value) => {
    expect(await edit('a.svelte', '^<iframe></iframe>', set(name, value))).toBe('REFUSED');
  });

  test.each([{}, { text: 1 }, { text: 'a', attribute: 'b' }, { attribute: 'a' }, null])(
    'the change %j',
    async (change) => {
      expect(await edit('a.svelte', '^<p></p>', change)).toBe('BAD_ARGUMENT');
    },
  );

  test('a file that is not UTF-8', async () => {
    const root = scratch();
    const bytes = Buffer.from('<p>a</p> café', 'latin1');
    writeFileSync(join(root, 'a.svelte'), bytes);
    const loc = 'a.svelte:1:1';
    await expect(
      editSource({ loc, hash: readSource(loc, { root }).hash, change: { text: 'b' } }, { root }),
    ).rejects.toThrow(/not UTF-8/);
    expect(readFileSync(join(root, 'a.svelte'))).toEqual(bytes);
  });
});

describe('the route', () => {
  async function start(edit = true) {
    const root = scratch({ 'real.svelte': '<p>&#97;</p>' });
    symlinkSync('real.svelte', join(root, 'a.svelte'));
    const origin = await serve(createMiddleware({ root, edit }));
    const loc = 'a.svelte:1:1';
    const { hash } = (await call(sourceUrl(origin, loc))).body;
    const send = (text: string, headers = {}) =>
      call(`${origin}/__locstamp/edit`, { loc, hash, change: { text } }, headers);
    return {
      origin,
      send,
      path: join(root, 'a.svelte'),
      read: () => readFileSync(join(root, 'a.svelte'), 'utf8'),
    };
  }

  test('keeps mode and link, answers with the new hash, and can undo to the byte', async () => {
    const { origin, send, path, read } = await start();
    chmodSync(path, 0o766);
    const { body } = await send('b');
    expect([read(), statSync(path).mode & 0o777, lstatSync(path).isSymbolicLink()]).toEqual([
      '<p>b</p>',
      0o766,
      true,
    ]);
    expect(body).toEqual({ hash: (await call(sourceUrl(origin, 'a.svelte:1:1'))).body.hash });
    await call(`${origin}/__locstamp/undo`, body);
    expect(read()).toBe('<p>&#97;</p>');
  });

  test('does not undo over a later change', async () => {
    const { origin, send, path, read } = await start();
    const { body } = await send('b');
    writeFileSync(path, 'mine');
    expect([(await call(`${origin}/__locstamp/undo`, body)).status, read()]).toEqual([409, 'mine']);
  });

  test('lets one of racing edits win, and gives the others 409', async () => {
    const { send, read } = await start();
    const answers = await Promise.all([...'012345'].map((text) => send(text)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409, 409]);
    expect(read()).toBe(`<p>${answers.findIndex(({ status }) => status === 200)}</p>`);
  });

  test('needs edit: true, and a caller that no proxy speaks for', async () => {
    const [off, on] = [await start(false), await start()];
    expect([
      (await off.send('b')).status,
      (await on.send('b', { 'x-forwarded-for': '127.0.0.1' })).status,
    ]).toEqual([403, 403]);
    expect([off.read(), on.read()]).toEqual(['<p>&#97;</p>', '<p>&#97;</p>']);
  });
});
