// Which file may import which. An `import type` counts like any other.

const ONE_WAY =
  'Imports run one way: cli, integrations → dev-server → source → the compilers → shared-loc.';

const TOP = 'cli|integrations';
const NOT_SHIPPED = 'bench|demo|dist|docs|node_modules|scripts|test-fixtures';
/** Every folder that has no other role is a compiler's, so a new language needs no line here. */
const COMPILER = `(?!(?:${TOP}|dev-server|source|shared-loc|inspector|${NOT_SHIPPED})/)[^/]+`;

/** From the top down. */
const LAYERS = [TOP, 'dev-server', 'source', COMPILER, 'shared-loc'];

const inside = (...folders) => `^(?:${folders.join('|')})/`;

/** Refuses an import from the project's own files, but for those in `allowed`. */
function only(name, comment, from, allowed) {
  return {
    name,
    comment,
    from: { path: from },
    to: {
      path: '/',
      pathNot: [inside(...allowed), 'node_modules/'],
      dependencyTypesNot: ['core'],
      couldNotResolve: false,
    },
  };
}

const rules = [
  {
    name: 'no-circle',
    comment: 'Give what both files need a file of its own, or name only the part that is used.',
    from: {},
    to: { circular: true },
  },
  ...[TOP, 'dev-server', 'source', 'shared-loc'].map((layer) =>
    only('no-upward-import', ONE_WAY, inside(layer), LAYERS.slice(LAYERS.indexOf(layer))),
  ),
  only(
    'compiler-stands-alone',
    'A compiler imports only shared-loc, which is the place for what two compilers share.',
    `^(${COMPILER})/`,
    ['$1', 'shared-loc'],
  ),
  only(
    'inspector-stands-alone',
    'The inspector runs in a browser, and imports only shared-loc/browser.',
    inside('inspector'),
    ['inspector', 'shared-loc/browser'],
  ),
];

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    tsPreCompilationDeps: true,
    exclude: ['\\.test\\.ts$', '^(?:bench|demo|dist|docs|node_modules)/'],
    doNotFollow: 'node_modules|^(?:scripts|test-fixtures)/',
    skipAnalysisNotInRules: true,
  },
};
