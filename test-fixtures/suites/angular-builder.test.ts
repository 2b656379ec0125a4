import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { applyChange, installApp, type Project } from '../support/app.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import type { Mark } from '../support/marks.ts';
import { expectNoStamps, expectStamps } from '../support/page.ts';
import { run } from '../support/run.ts';
import { useBrowser } from '../support/use-browser.ts';
import { during, visit, type Visit } from '../support/visit.ts';
import { appNamed } from './conformance/apps.ts';
import { STOCK } from './conformance/rows/angular.ts';

jest.setTimeout(INSTALL_TIMEOUT);

const browser = useBrowser();
let project: Project;
let original: string;

const read = (file: string) => readFileSync(join(project.dir, file), 'utf8');
const write = (file: string, text: string) => writeFileSync(join(project.dir, file), text);

/** Writes the app's own angular.json, as `change` leaves it. */
function configure(change: (targets: any, projects: any) => void): void {
  const workspace = JSON.parse(original);
  change(workspace.projects.shop.architect, workspace.projects);
  write('angular.json', JSON.stringify(workspace, null, 2));
}

function serving(check: (visit: Visit) => Promise<void>, command?: string[]): Promise<void> {
  return during(visit(browser(), project, command), check);
}

async function expectQuietlyOff({ page, server }: Visit): Promise<void> {
  await expectNoStamps(page, project.marks());
  expect(server.output()).not.toContain('[locstamp]');
}

function inlineOnly(marks: Mark[]): Mark[] {
  return marks.map((mark) => (mark.stamp!.includes('.ts:') ? mark : { ...mark, stamp: null }));
}

/** `fetch` cannot set this header. */
async function statusForHost(url: string, host: string): Promise<number> {
  const [response] = await once(get(url, { headers: { host } }), 'response');
  return response.resume().statusCode;
}

describe('locstamp:dev-server', () => {
  beforeAll(async () => {
    project = await installApp(appNamed('angular-ngmodule'));
    original = read('angular.json');
  });

  test('has every option of the stock builder, and takes each of its types', () => {
    const schemaOf = (name: string, folder: string) => {
      const { builders } = JSON.parse(read(`node_modules/${name}/${folder}/builders.json`));
      return JSON.parse(read(`node_modules/${name}/${folder}/${builders['dev-server'].schema}`));
    };
    const forms = ({ properties }: any) =>
      Object.entries<any>(properties).flatMap(([name, option]) => [
        ...(option.oneOf ?? [option]).map(({ type }: any) => `${name}: ${type}`),
        ...(option.alias ? [`${name}: -${option.alias}`] : []),
      ]);
    const [stock, ours] = [forms(schemaOf(STOCK, '.')), forms(schemaOf('locstamp', 'dist'))];
    expect(stock).toContain('port: number');
    expect(stock.filter((form) => !ours.includes(form))).toEqual([]);
  });

  describe('with options of its own and of the stock builder', () => {
    let opened: Visit;

    beforeAll(async () => {
      configure(({ serve }) =>
        Object.assign(serve.options, {
          locstamp: { root: 'src', exclude: '**/app.ts' },
          servePath: '/store',
          headers: { 'X-Shop': 'open' },
          allowedHosts: ['shop.test'],
          prebundle: { exclude: ['@angular/platform-browser'] },
        }),
      );
      opened = await visit(browser(), { ...project, app: { ...project.app, url: '/store/' } });
    });
    afterAll(() => opened?.close());

    test('stamps as told, on the given port and path', async () => {
      const marks = project.marks().map((mark) => ({
        ...mark,
        stamp: mark.mark === 'badge' ? null : mark.stamp!.replace('src/', ''),
      }));
      await expectStamps(opened.page, marks);
    });

    test('sends the headers', async () => {
      expect((await fetch(opened.page.url())).headers.get('X-Shop')).toBe('open');
    });

    test('answers only the allowed hosts', async () => {
      expect(await statusForHost(opened.page.url(), 'shop.test')).toBe(200);
      expect(await statusForHost(opened.page.url(), 'other.test')).toBe(403);
    });

    test('prebundles all but the excluded package', async () => {
      const main = await (await fetch(`${opened.page.url()}main.js`)).text();
      expect(main).toMatch(/deps\/@angular_core\.js/);
      expect(main).not.toMatch(/deps\/@angular_platform-browser\.js/);
    });
  });

  test('is off with "locstamp": false', () => {
    configure(({ serve }) => (serve.options.locstamp = false));
    return serving(expectQuietlyOff);
  });

  test('is off with --no-locstamp, whatever angular.json says', () => {
    configure(({ serve }) => (serve.options.locstamp = { enabled: true }));
    return serving(expectQuietlyOff, [...project.app.dev, '--no-locstamp']);
  });

  test.each<[string, (targets: any) => void, RegExp]>([
    [
      'an unknown option of its own',
      ({ serve }) => (serve.options.locstamp = { atribute: 'data-x' }),
      /"atribute".*"attribute"/,
    ],
    [
      'an unknown stock option',
      ({ serve }) => (serve.options.prot = 1),
      /Schema validation failed.*\bprot\b/s,
    ],
    [
      'a build target that it cannot serve',
      ({ build }) => (build.builder = '@angular-devkit/build-angular:browser'),
      /cannot serve .*build-angular:browser.*use-application-builder/,
    ],
  ])('refuses %s', async (_, change, message) => {
    configure(change);
    const failure = await serving(async () => {}).catch((error) => error.message);
    expect(failure).toMatch(message);
    expect(failure).not.toContain('unhandled exception');
  });

  test('says what "aot": false costs', () => {
    configure(({ build }) => (build.options.aot = false));
    return serving(async ({ page, server }) => {
      await expectStamps(page, inlineOnly(project.marks()));
      expect(server.output()).toMatch(/\[locstamp\].*only inline templates.*"aot": true/);
    });
  });

  test('warns when the compiler reads its templates out of sight', () => {
    configure(() => {});
    // Loaded this early, Angular's tools keep the compiler on a worker thread.
    const early = ['node', '--require', '@angular/build', 'node_modules/@angular/cli/bin/ng.js'];
    return serving(
      async ({ page, server }) => {
        await expectNoStamps(page, project.marks());
        expect(server.output()).toMatch(/\[locstamp\].*nothing is stamped.*update locstamp/);
      },
      [...early, ...project.app.dev.slice(1)],
    );
  });

  describe('by ng add', () => {
    const add = (...flags: string[]) =>
      run(['ng', 'add', 'locstamp', '--skip-confirmation', ...flags], project.dir);

    beforeEach(() =>
      configure(({ serve }, projects) => {
        serve.builder = `${STOCK}:dev-server`;
        projects.admin = { ...projects.shop, root: 'admin' };
      }),
    );

    test('serves the chosen project, and a second run changes nothing', async () => {
      const expected = JSON.parse(read('angular.json'));
      const { serve } = expected.projects.admin.architect;
      serve.builder = 'locstamp:dev-server';
      serve.options.locstamp = true;

      await add('--project', 'admin');
      const first = read('angular.json');
      expect(JSON.parse(first)).toEqual(expected);
      await add('--project', 'admin');
      expect(read('angular.json')).toBe(first);
    });

    test('lists the projects when the chosen one is not there', async () => {
      await expect(add('--project', 'store')).rejects.toThrow(/--project: shop, admin/);
    });
  });
});

describe('Analog', () => {
  async function analogWith(option: string): Promise<Project> {
    const analog = await installApp(appNamed('analog'));
    applyChange(analog.dir, { file: 'vite.config.js', from: 'liveReload', to: option });
    return analog;
  }

  test('warns that fastCompile hides its templates', async () => {
    const analog = await analogWith('fastCompile');
    await during(visit(browser(), analog), async ({ page, server }) => {
      await expectNoStamps(page, analog.marks(), analog.app);
      expect(server.output()).toMatch(/\[locstamp\].*nothing is stamped.*"fastCompile"/);
    });
  });

  test('says what jit costs', async () => {
    const analog = await analogWith('jit');
    const file = 'projects/shop/src/main.ts';
    applyChange(analog.dir, { file, from: /^/, to: "import '@angular/compiler';\n" });
    await during(visit(browser(), analog), async ({ page, server }) => {
      await expectStamps(page, inlineOnly(analog.marks()), analog.app);
      expect(server.output()).toMatch(/\[locstamp\].*"jit".*only inline templates/);
    });
  });
});
