// Usage: node probe.cjs <import|require> <entry>. Uses the entry and prints the result as JSON.
const { writeFileSync } = require('node:fs');
const { basename, resolve } = require('node:path');

/** The factory must be both the named and the default export. */
function factory(entry) {
  if (entry.default !== entry.locstamp) throw new Error('The default export is not locstamp.');
  return entry.locstamp;
}

function errorCodeOf(action) {
  try {
    action();
  } catch (error) {
    return error.code;
  }
}

/** The rule that the plugin adds, whose loader it must find from either module system. */
function addedRule(entry) {
  const options = { mode: 'production' };
  const hooks = { environment: { tap: (_, tapped) => tapped() }, thisCompilation: { tap() {} } };
  factory(entry)({ enabled: true }).apply({ options, hooks });
  const [{ enforce, use }] = options.module.rules;
  return [enforce, basename(use[0].loader)];
}

function runLoader(entry) {
  const [resourcePath, code] = [resolve('a.jsx'), '<p></p>'];
  writeFileSync(resourcePath, code);
  return new Promise((done) => {
    const callback = (_, output) => done(output);
    entry.default.call({ resourcePath, getOptions: () => ({}), callback }, code);
  });
}

const uses = {
  locstamp: ({ decode, encode }) => decode(encode({ file: 'a.jsx', line: 2, column: 3 })),
  'locstamp/babel': (entry) => typeof entry.default,
  'locstamp/swc': ({ stampJsx }) => stampJsx('<p></p>', 'a.jsx').code,
  'locstamp/html': ({ stampHtml }) => stampHtml('<p></p>', 'a.html').code,
  'locstamp/svelte': (entry) => typeof factory(entry)().markup,
  'locstamp/vue': (entry) => typeof factory(entry)(),
  'locstamp/rehype': (entry) => {
    const rule = { type: 'element', tagName: 'hr', properties: {}, position: { start: { offset: 0 }, end: { offset: 3 } } };
    entry.default()({ type: 'root', children: [rule] }, { path: 'a.md', toString: () => '***' });
    return rule.properties;
  },
  'locstamp/vite': (entry) => [factory(entry)()].flat()[0].name.split(':')[0],
  // With no Angular installed the entry still loads, and stamping says what is missing.
  'locstamp/angular': ({ name, createTransformer, stampTemplate }) => [
    name,
    typeof createTransformer(),
    errorCodeOf(() => stampTemplate('<p></p>', 'a.html')),
  ],
  'locstamp/astro': (entry) => [factory(entry)().name, errorCodeOf(() => entry.stampAstro('<p></p>', 'a.astro'))],
  'locstamp/webpack': addedRule,
  'locstamp/rspack': addedRule,
  'locstamp/rsbuild': (entry) => {
    const { name, setup } = factory(entry)();
    return [name, typeof setup];
  },
  'locstamp/loader': runLoader,
  'locstamp/esbuild': (entry) => factory(entry)().name,
  'locstamp/next': (entry) => {
    if (entry.default !== entry.withLocstamp) throw new Error('The default is not withLocstamp.');
    const { basePath, webpack } = entry.withLocstamp({ basePath: '/shop' });
    return [basePath, typeof webpack];
  },
  'locstamp/nuxt': async (entry) => (await factory(entry).getMeta()).configKey,
  // On a server, where pages are also rendered, mounting does nothing.
  'locstamp/inspector': ({ inspect, mountInspector }) => [typeof inspect, typeof mountInspector().unmount],
  'locstamp/server': ({ createMiddleware }) => new Promise((done) => createMiddleware()({ url: '/' }, {}, () => done('next'))),
};

const [how, name] = process.argv.slice(2);
Promise.resolve(how === 'import' ? import(name) : require(name))
  .then(uses[name])
  .then((result) => console.log(JSON.stringify(result)));
