// The spec writes what it renders to .rendered/<project>.json.
const project = (displayName, locstamp) => ({
  displayName,
  preset: 'jest-preset-angular',
  testEnvironment: 'jest-preset-angular/environments/jest-jsdom-env',
  globals: { PROJECT: displayName },
  cacheDirectory: '<rootDir>/.cache',
  transform: {
    '^.+\\.(ts|js|mjs|html|svg)$': [
      'jest-preset-angular',
      {
        tsconfig: '<rootDir>/tsconfig.spec.json',
        stringifyContentPathRegex: '\\.(html|svg)$',
        astTransformers: { before: [locstamp] },
      },
    ],
  },
});

module.exports = {
  projects: [
    project('plain', 'locstamp/angular'),
    project('options', { path: 'locstamp/angular', options: { attribute: 'data-at', root: 'src' } }),
  ],
};
