import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from '@jest/globals';
import { HOOKS, valuesOf } from './support/hooks.ts';
import { useScratch } from './support/scratch.ts';
import { captureWarnings } from './support/warnings.ts';

const scratch = useScratch();
const MARKUP = '<div class="a"><b>x</b></div>';

describe.each(HOOKS)('$name', ({ extension, wrap, run, direct, forgives }) => {
  const code = wrap(MARKUP);
  const file = `src/App${extension}`;
  const output = (options: object, name = file) =>
    run(code, join('/project', name), { enabled: true, root: '/project', ...options });
  const stamps = (options: object, name = file) => valuesOf(output(options, name));
  const both = (name = file) => [`${name}:2:1`, `${name}:2:16`];

  afterEach(() => void (process.env.NODE_ENV = 'test'));

  test.each([
    [undefined, true],
    ['development', true],
    ['production', direct],
    ['test', direct],
  ])('with NODE_ENV %s, stamps by default: %s', (env, on) => {
    if (env) process.env.NODE_ENV = env;
    else delete process.env.NODE_ENV;
    expect(stamps({ enabled: undefined })).toEqual(on ? both() : []);
    expect(stamps({ enabled: true })).toEqual(both());
    expect(stamps({ enabled: false })).toEqual([]);
  });

  test('root is the working directory by default', () => {
    expect(valuesOf(run(code, join(process.cwd(), file), { enabled: true }))).toEqual(both());
  });

  test('a file outside the root starts with ../', () => {
    expect(stamps({ root: '/project/apps/web' })).toEqual(both(`../../${file}`));
  });

  test('a root behind a symbolic link gives the short path', () => {
    const folder = scratch({ [`real/${file}`]: code });
    symlinkSync(join(folder, 'real'), join(folder, 'link'), 'junction');
    const options = { enabled: true, root: join(folder, 'link') };
    expect(valuesOf(run(code, join(folder, 'real', file), options))).toEqual(both());
  });

  test('include and exclude choose files', () => {
    expect(stamps({ include: 'src/**' })).toEqual(both());
    expect(stamps({ include: [/lib/] })).toEqual([]);
    expect(stamps({ exclude: ['**/App.*'] })).toEqual([]);
  });

  test('node_modules is left out unless include names the package', () => {
    const inPackage = `node_modules/ui/Card${extension}`;
    expect(stamps({}, inPackage)).toEqual([]);
    expect(stamps({ include: ['node_modules/ui/**'] }, inPackage)).toEqual(both(inPackage));
  });

  test('attribute and names', () => {
    const stamped = output({ attribute: 'data-at', names: true });
    expect(valuesOf(stamped, 'data-at')).toEqual(both());
    expect(valuesOf(stamped, 'data-at-name')).toEqual(['div', 'b']);
    expect(valuesOf(stamped)).toEqual([]);
  });

  test('format', () => {
    expect(stamps({ format: 'base64' }).map(atob)).toEqual(both());
    const at = code.indexOf('class="a"');
    expect(stamps({ format: 'svelte-trace' }).map(atob)).toEqual([
      `tag[2:1]-class[${at}:${at + 9}]-f[${file}]`,
      `tag[2:16]-class[-1:-1]-f[${file}]`,
    ]);
  });

  test('shouldTag', () => {
    const asked: unknown[] = [];
    const shouldTag = (name: string, context: object) => asked.push([name, context]) > 1;
    expect(stamps({ shouldTag })).toEqual([`${file}:2:16`]);
    expect(asked).toEqual([
      ['div', { file }],
      ['b', { file }],
    ]);
  });

  // To a browser, every tag is an element.
  if (!forgives)
    test('components reaches only JSX', () => {
      const options = { enabled: true, root: '/project', components: true };
      const values = valuesOf(
        run(
          wrap(direct && !/jsx|astro/.test(extension) ? '<ng-container />' : '<Card />'),
          `/project/${file}`,
          options,
        ),
      );
      expect(values).toEqual(/^\.(?:jsx|mdx)$/.test(extension) ? [`${file}:2:1`] : []);
    });

  test('debug logs each file, and nothing is logged without it', async () => {
    const { warnings } = await captureWarnings(() => {
      stamps({});
      stamps({ debug: true });
      stamps({ debug: true, exclude: /App/ });
    }, 'log');
    expect(warnings).toEqual([
      `[locstamp] stamped ${file}: 2 tags`,
      `[locstamp] skipped ${file}: it matches "exclude"`,
    ]);
  });

  test('a bad option fails even when stamps are off', () => {
    expect(() => stamps({ enabled: false, atribute: 'a' })).toThrow(/"atribute".*"attribute"/);
  });

  test('after an earlier tool shifted lines, stamps name the saved position', () => {
    const root = scratch({ [file]: `\n\n\n${code}` });
    const shifted = wrap(`\n${MARKUP}`).replace('let a;', '');
    const values = valuesOf(run(shifted, join(root, file), { enabled: true, root }));
    expect(values).toEqual([`${file}:5:1`, `${file}:5:16`]);
  });

  test('a tag that an earlier tool added gets no stamp, and one warning', async () => {
    const root = scratch({ [file]: code });
    const changed = wrap(`<b>new</b>\n${MARKUP}`);
    const { result, warnings } = await captureWarnings(() =>
      run(changed, join(root, file), { enabled: true, root }),
    );
    expect(valuesOf(result)).toEqual(both());
    // In Markdown, that is what an include does.
    const isExpected = extension === '.mdx';
    expect(warnings).toEqual(isExpected ? [] : [expect.stringContaining(`${file}:2:1: `)]);
  });
});
