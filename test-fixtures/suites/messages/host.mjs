// Runs in the project that has the libraries. It reads modules as JSON from the file in its first
// argument, and prints what each gives: its `result`, and the messages that a macro made of it.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Window } from 'happy-dom';

const window = new Window();
for (const name of ['document', 'Document', 'Element', 'SVGElement', 'ShadowRoot', 'Node'])
  globalThis[name] = window[name];
globalThis.window = window;

const require = createRequire(import.meta.url);
const babel = require('@babel/core');
const log = console.log;
console.log = console.info = () => {};

const results = [];
for (const [index, { code, plugins, runtime }] of JSON.parse(
  readFileSync(process.argv[2], 'utf8'),
).entries()) {
  const filename = resolve(`module-${index}.mjs`);
  const presets = [['@babel/preset-react', { runtime, throwIfNamespace: false }]];
  try {
    const macros = await babel.transformAsync(code, {
      filename,
      plugins,
      parserOpts: { plugins: ['jsx'] },
    });
    writeFileSync(filename, babel.transformSync(macros.code, { filename, presets }).code);
    const { default: result } = await import(pathToFileURL(filename));
    const ids = macros.code.match(/\b(?:id|hk|message|defaults|defaultTranslation)[:=] ?".*?"/g);
    results.push({ result, ids });
  } catch (error) {
    results.push({ error: error.stack });
  }
}
log(JSON.stringify(results));
await window.happyDOM.close();
