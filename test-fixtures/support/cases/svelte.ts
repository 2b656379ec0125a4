import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { locstamp } from '../../../svelte-preprocess/index.ts';
import { attributeOf, isOwnStamp, type Case, type FoundStamp, type Runner } from './case.ts';
import { checkSplice } from './spliced.ts';

const require = createRequire(import.meta.url);

/** Runs `action` on a copy of the case, in a project whose `svelte` is the given package. */
export async function inSvelteProject<T>(
  packageName: string,
  testCase: Case,
  action: (copy: Case, compiler: any) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'locstamp-svelte-'));
  try {
    cpSync(testCase.folder, folder, { recursive: true });
    mkdirSync(join(folder, 'node_modules'));
    const installed = dirname(require.resolve(`${packageName}/package.json`));
    symlinkSync(installed, join(folder, 'node_modules/svelte'), 'junction');
    const path = join(folder, relative(testCase.folder, testCase.path));
    const copy = { ...testCase, folder, path, options: { ...testCase.options, root: folder } };
    return await action(copy, createRequire(path)('svelte/compiler'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function svelteRunner(packageName: string): Runner {
  return (original) =>
    inSvelteProject(packageName, original, async (testCase, compiler) => {
      const preprocessor = locstamp(testCase.options);
      const result = preprocessor.markup({ content: testCase.code, filename: testCase.path });
      if (!result) return [];
      const toInput = checkSplice(testCase, result);
      return stampsIn(
        compiler.parse(withoutBlockContent(result.code)).html,
        attributeOf(testCase),
        toInput,
      );
    });
}

/** In the cases, real blocks and only those start a line. */
function withoutBlockContent(code: string): string {
  return code
    .replace('\uFEFF', ' ')
    .replace(
      /^(<(script|style).*>)$([^]*?)^(?=<\/\2>)/gm,
      (_, open, __, body) => open + ' '.repeat(body.length),
    );
}

function stampsIn(node: any, attribute: string, toInput: (offset: number) => number): FoundStamp[] {
  if (typeof node !== 'object' || node === null) return [];
  const valueOf = (name: string) =>
    node.attributes?.find((each: any) => each.name === name)?.value[0].data;
  const value = valueOf(attribute);
  const inner = Object.values(node).flatMap((each) => stampsIn(each, attribute, toInput));
  if (!value || !isOwnStamp(value)) return inner;
  const stampedName = valueOf(`${attribute}-name`);
  return [{ value, tagName: node.name, stampedName, offset: toInput(node.start) }, ...inner];
}
