import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from '@jest/globals';
import { installApp, installFolders, type App } from '../support/app.ts';
import { compileWithBabelrc } from '../support/babel.ts';
import { writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT } from '../support/install.ts';
import { expectStamps } from '../support/page.ts';
import { checkout } from '../support/paths.ts';
import { run } from '../support/run.ts';
import { addLocstamp } from '../support/tarball.ts';
import { useBrowser } from '../support/use-browser.ts';
import { during, visit } from '../support/visit.ts';
import { appNamed } from './conformance/apps.ts';
import { BUNDLER_PACKAGES } from './conformance/rows/webpack.ts';

const browser = useBrowser();
const manual = ['README.md', 'docs/setup.md', 'docs/next.md']
  .map((page) => readFileSync(join(checkout, page), 'utf8'))
  .join('');

/** For each `<!-- snippet: name -->` in those pages, what proves the code block after it. */
const PROOFS: Record<string, (snippet: string) => Promise<void>> = {
  'vite-react': asConfigOf(appNamed('vite-react')),
  // The overlay takes out the app's JSX, for which the snippet has no plugin.
  'vite-vue': asConfigOf(appNamed('vite-vue', 'vue-hook')),
  'vite-svelte': asConfigOf(appNamed('vite-svelte')),
  svelte: asConfigOf(appNamed('svelte-hook-last')),
  vue: asConfigOf(appNamed('vue-hook')),
  nuxt: asConfigOf(appNamed('nuxt', 'nuxt-plain')),
  webpack: asBuildFile(['webpack']),
  esbuild: asBuildFile(['node', 'build.mjs']),
  // The snippet sets no base path.
  next: asConfigOf({ ...appNamed('next-turbopack'), url: '/some-slug' }),
  angular: asAngularTarget,
  babel: asBabelrc,
  swc: asScript,
  decode: asBrowserCode,
};

/** The snippet replaces the one file that wires locstamp in, and names it in its first line. */
function asConfigOf(app: App) {
  return async (snippet: string) => {
    expect(posix.join(app.root, /^\/\/ (.*)/.exec(snippet)![1]!)).toBe(app.remove.file);
    const project = await installApp(app);
    writeFiles(project.dir, { [app.remove.file]: snippet });
    await during(visit(browser(), project), ({ page }) => expectStamps(page, project.marks(), app));
  };
}

/** The snippet, under the name in its first line, must bundle src/index.jsx with its stamp. */
function asBuildFile(command: string[]) {
  return async (snippet: string) => {
    const dir = await installFolders('bundled', [BUNDLER_PACKAGES]);
    writeFiles(dir, {
      [/^\/\/ (.*)/.exec(snippet)![1]!]: snippet,
      '.babelrc': '{ "presets": ["@babel/preset-react"] }',
      'src/index.jsx': 'console.log(\n  <p />,\n);\n',
    });
    await run(command, dir);
    expect(readFileSync(join(dir, 'dist/main.js'), 'utf8')).toContain('src/index.jsx:2:3');
  };
}

/** The snippet's fields go over those of the stock target, which is laid out as `ng new` does it. */
async function asAngularTarget(snippet: string): Promise<void> {
  const project = await installApp(appNamed('angular-ngmodule'));
  const workspace = JSON.parse(readFileSync(join(project.dir, 'angular.json'), 'utf8'));
  workspace.projects.shop.architect.serve = {
    builder: '@angular/build:dev-server',
    configurations: { development: { buildTarget: 'shop:build:development' } },
    defaultConfiguration: 'development',
    ...JSON.parse(snippet).serve,
  };
  writeFiles(project.dir, { 'angular.json': JSON.stringify(workspace) });
  await during(visit(browser(), project), ({ page }) => expectStamps(page, project.marks()));
}

async function asBabelrc(snippet: string): Promise<void> {
  for (const major of [7, 8] as const) {
    expect(await compileWithBabelrc(major, snippet)).toContain('"data-loc": "src/App.jsx:2:3"');
  }
}

/** It must print what its comment says. */
async function asScript(snippet: string): Promise<void> {
  const dir = emptyProject('script');
  await addLocstamp(dir);
  writeFiles(dir, { 'snippet.mjs': snippet });
  const printed = await run(['node', 'snippet.mjs'], dir);
  expect(printed).toContain('data-loc="');
  expect(printed).toBe(/console\.log\(.*\); \/\/ (.*\n)/.exec(snippet)?.[1]);
}

/** Runs it in an app whose button is at src/App.jsx:14:3, and gathers the value of each call. */
async function asBrowserCode(snippet: string): Promise<void> {
  const project = await installApp(appNamed('vite-preact'));
  const calls = snippet.replace(/^(\w+\(.*\));/gm, 'results.push($1);');
  writeFiles(project.dir, {
    'web/src/App.jsx': `export default () =>${'\n'.repeat(13)}  <button />;\n`,
    'web/src/snippet.js': `export const results = [];\n${calls}`,
    // Vite would otherwise meet the snippet's import late, and reload the page.
    'web/other.html': '<script type="module" src="/src/snippet.js"></script>',
  });
  const results = await during(visit(browser(), project), ({ page }) =>
    page.evaluate(`import('/src/snippet.js').then(({ results }) =>
      JSON.stringify(results, (_, value) => value?.localName ?? value))`),
  );
  const loc = { file: 'src/App.jsx', line: 14, column: 3 };
  expect(JSON.parse(results as string)).toEqual([loc, loc, ['button']]);
}

function snippetNamed(name: string): string {
  const block = new RegExp(`<!-- snippet: ${name} -->\\s*\`\`\`.*\\n([^]*?)\`\`\``).exec(manual);
  if (!block) throw new Error(`The manual has no code block marked as the snippet ${name}.`);
  return block[1]!;
}

test('every marked snippet has a proof', () => {
  const marked = [...manual.matchAll(/<!--\s*snippet:\s*(.*?)\s*-->/g)].map((match) => match[1]);
  expect(marked.sort()).toEqual(Object.keys(PROOFS).sort());
});

test.each(Object.entries(PROOFS))(
  'the %s snippet works',
  (name, prove) => prove(snippetNamed(name)),
  INSTALL_TIMEOUT,
);
