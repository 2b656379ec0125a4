import { afterEach, expect, test } from '@jest/globals';
import ts from 'typescript';
import { captureWarnings } from '../test-fixtures/support/warnings.ts';
import { createTransformer, stampComponent, stampTemplate } from './index.ts';

const component = (template: string) =>
  `import { Component } from '@angular/core';\n@Component({ template: ${template} })\nexport class A {}`;

/** The template that the emitted module hands to Angular. */
function emittedTemplate(code: string, transformer = createTransformer({ enabled: true })): string {
  const { outputText } = ts.transpileModule(code, {
    fileName: 'a.ts',
    compilerOptions: { module: ts.ModuleKind.CommonJS, experimentalDecorators: true },
    transformers: { before: [transformer] },
  });
  let template = '';
  const Component = (metadata: any) => () => void (template = metadata.template);
  new Function('require', 'exports', outputText)(() => ({ Component }), {});
  return template;
}

afterEach(() => void (process.env.NODE_ENV = 'test'));

test.each([
  [String.raw`'\u00e9\'<p>'`, `é'<p data-loc="a.ts:2:33">`],
  [String.raw`/* c */ "<p id=\"a\">"`, `<p id="a" data-loc='a.ts:2:33'>`],
  ['`\r\n<p>\\`\\${{ a }}`', '\n<p data-loc="a.ts:3:1">`${{ a }}'],
])('the transformer stamps %s', (literal, template) => {
  expect(emittedTemplate(component(literal))).toBe(template);
});

test.each([
  ['<p class=></p>', '<p data-loc="a.html:1:1" class=></p>'],
  ['<p id="a" class = ></p>', '<p id="a" data-loc="a.html:1:1" class = ></p>'],
  ['<p id="a"=></p>', '<p id="a" data-loc="a.html:1:1"=></p>'],
  ['<p [class.a\n></p>', '<p data-loc="a.html:1:1" [class.a\n></p>'],
])('the stamp does not become the rest of a half-typed attribute in %j', (template, stamped) => {
  expect(stampTemplate(template, 'a.html')?.code).toBe(stamped);
});

test('the transformer is on in development only', () => {
  expect(emittedTemplate(component("'<p>'"), createTransformer())).toBe('<p>');
  process.env.NODE_ENV = 'development';
  expect(emittedTemplate(component("'<p>'"), createTransformer())).toContain('data-loc');
});

test('debug names a template that is not a literal', async () => {
  const { result, warnings } = await captureWarnings(
    () => stampComponent(component("'<p>' + rest"), 'a.ts', { debug: true }),
    'log',
  );
  expect(result).toBeNull();
  expect(warnings[0]).toBe('[locstamp] skipped the template at a.ts:2:24: it is not a literal');
});

test('an unclosed literal gets a warning and no stamp', async () => {
  const { result, warnings } = await captureWarnings(() =>
    stampComponent(component("'<p>"), 'a.ts'),
  );
  expect(result).toBeNull();
  expect(warnings).toEqual([expect.stringMatching(/a\.ts:2:\d+: left unstamped/)]);
});
