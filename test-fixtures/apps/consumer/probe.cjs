// Usage: node probe.cjs <import|require> <entry>. Uses the entry and prints the result as JSON.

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

const uses = {
  locstamp: ({ decode, encode }) => decode(encode({ file: 'a.jsx', line: 2, column: 3 })),
  'locstamp/babel': (entry) => typeof entry.default,
  'locstamp/swc': ({ stampJsx }) => stampJsx('<p></p>', 'a.jsx').code,
  'locstamp/svelte': (entry) => typeof factory(entry)().markup,
  'locstamp/vue': (entry) => typeof factory(entry)(),
  'locstamp/vite': (entry) => [factory(entry)()].flat()[0].name.split(':')[0],
  // With no Angular installed the entry still loads, and stamping says what is missing.
  'locstamp/angular': ({ name, createTransformer, stampTemplate }) => [
    name,
    typeof createTransformer(),
    errorCodeOf(() => stampTemplate('<p></p>', 'a.html')),
  ],
};

const [how, name] = process.argv.slice(2);
Promise.resolve(how === 'import' ? import(name) : require(name))
  .then(uses[name])
  .then((result) => console.log(JSON.stringify(result)));
