import { expect, test } from '@jest/globals';
import { addToWorkspace } from './workspace.ts';

const app = (serve: object = {}, build = '@angular/build:application') => ({
  architect: {
    build: { builder: build },
    serve: { builder: '@angular/build:dev-server', ...serve },
  },
});
const workspace = (projects: object) => JSON.stringify({ projects }, null, 2);
const serveOf = (text: string, name: string) => JSON.parse(text).projects[name].architect.serve;

test('changes only the chosen project, and nothing the second time', () => {
  const before = workspace({ shop: app({ options: { port: 4300 } }), admin: app(), ui: {} });
  const after = addToWorkspace(before, 'shop');
  expect(serveOf(after, 'shop')).toEqual({
    builder: 'locstamp:dev-server',
    options: { port: 4300, locstamp: true },
  });
  expect(serveOf(after, 'admin')).toEqual(serveOf(before, 'admin'));
  expect(addToWorkspace(after, 'shop')).toBe(after);
});

test("keeps the user's own locstamp option", () => {
  const after = addToWorkspace(
    workspace({ a: app({ options: { locstamp: false } }), ui: {} }),
    undefined,
  );
  expect(serveOf(after, 'a').options).toEqual({ locstamp: false });
});

test('keeps a byte-order mark, comments, tabs and line ends', () => {
  const text = (serve: string[]) =>
    [
      '\uFEFF{',
      '\t// Ours',
      '\t"projects": { "a": { "targets": {',
      '\t\t"serve": {',
      ...serve,
      '\t\t}',
      '\t} } }',
      '}',
    ].join('\r\n');
  expect(addToWorkspace(text(['\t\t\t"builder": "@angular/build:dev-server"']), undefined)).toBe(
    text([
      '\t\t\t"builder": "locstamp:dev-server",',
      '\t\t\t"options": {',
      '\t\t\t\t"locstamp": true',
      '\t\t\t}',
    ]),
  );
});

test.each([
  [workspace({ a: app(), b: app() }), undefined, /--project: a, b/],
  [workspace({ a: app() }), 'b', /No project "b".*--project: a/],
  [workspace({ a: app({ builder: 'other:serve' }) }), 'a', /"other:serve"/],
  [
    workspace({ a: app({}, '@angular-devkit/build-angular:browser') }),
    'a',
    /use-application-builder/,
  ],
  ['{\n  "projects" 1 }', 'a', /angular\.json:2:14/],
])('refusal %#', (text, project, message) => {
  expect(() => addToWorkspace(text, project)).toThrow(message);
});
