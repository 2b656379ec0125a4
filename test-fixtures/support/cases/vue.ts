import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect } from '@jest/globals';
import { locstamp } from '../../../vue-compiler-hook/index.ts';
import { attributeOf, isOwnStamp, type Case, type FoundStamp, type Runner } from './case.ts';

const require = createRequire(import.meta.url);
const Vue = require('vue');
const { compileTemplate, parse } = require('vue/compiler-sfc');
const { renderToString } = require('vue/server-renderer');

export interface VueHost {
  ssr?: boolean;
  /** Compile the block's text, as vue-loader can, instead of the whole file's tree. */
  blockOnly?: boolean;
}

function compile(testCase: Case, { ssr, blockOnly }: VueHost, nodeTransforms: unknown[]): string {
  const { template } = parse(testCase.code, { filename: testCase.path }).descriptor;
  const external = template.src && join(dirname(testCase.path), template.src);
  const { code, errors } = compileTemplate({
    id: 'case',
    ssr,
    ssrCssVars: [],
    // Hosts differ in which file they name for an external template.
    filename: external && !blockOnly ? external : testCase.path,
    source: external ? readFileSync(external, 'utf8') : template.content,
    ast: blockOnly ? undefined : template.ast,
    preprocessLang: template.lang === 'html' ? undefined : template.lang,
    compilerOptions: { mode: 'function', cacheHandlers: false, scopeId: undefined, nodeTransforms },
  });
  expect(errors).toEqual([]);
  return code;
}

async function render(code: string, ssr?: boolean): Promise<{ html: string; warnings: string[] }> {
  const compiled = new Function('Vue', 'require', code)(Vue, require);
  const app = Vue.createSSRApp(ssr ? { ssrRender: compiled } : { render: compiled });
  // A render function makes the server use the slot's vnode branch.
  app.component('Child', (_: object, { slots }: any) => Vue.h('aside', slots.default?.()));
  app.component('Pair', { render: () => [Vue.h('dt'), Vue.h('dd')] });
  const warnings: string[] = [];
  app.config.warnHandler = (message: string) => warnings.push(message);
  return { html: await renderToString(app), warnings };
}

/** Each tag's offset by Vue's own parse of the whole file, under the value that the tag got. */
function recordOffsets(attribute: string, offsets: Map<string, number>) {
  return (node: any) => {
    const value = node.props?.find((prop: any) => prop.name === attribute)?.value.content;
    if (value) offsets.set(value, node.loc.start.offset);
  };
}

export function vueRunner(host: VueHost): Runner {
  return async (testCase) => {
    const attribute = attributeOf(testCase);
    const offsets = new Map<string, number>();
    const knowsOffsets = !host.blockOnly && !testCase.code.includes('<template lang=');
    const transforms = [locstamp(testCase.options), recordOffsets(attribute, offsets)];
    const stamped = await render(compile(testCase, host, transforms), host.ssr);
    const plain = await render(compile(testCase, host, []), host.ssr);

    const anyStamp = new RegExp(` ${attribute}(-name)?="(?!kept|bound)[^"]*"`, 'g');
    expect(stamped.html.replace(anyStamp, '')).toBe(plain.html.replace(anyStamp, ''));
    expect(stamped.warnings).toEqual(plain.warnings);

    const stamps = new Map<string, FoundStamp>();
    for (const [opening, tagName] of stamped.html.matchAll(/<([\w-]+) [^>]*>/g)) {
      const valueOf = (name: string) => new RegExp(` ${name}="([^"]*)"`).exec(opening)?.[1];
      const value = valueOf(attribute);
      if (!value || !isOwnStamp(value)) continue;
      const offset = knowsOffsets ? offsets.get(value) : undefined;
      stamps.set(value, {
        value,
        tagName: tagName!,
        stampedName: valueOf(`${attribute}-name`),
        offset,
      });
    }
    return [...stamps.values()];
  };
}
