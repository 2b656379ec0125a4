// The tools that `init` knows and cannot wire, and what their users can do.

import type { Project } from './project.ts';

export interface Unwirable {
  name: string;
  isIn(project: Project): boolean;
  /** What starts its dev server. */
  command: RegExp;
  /** Whether a bundler's config beside it changes nothing. */
  isFinal?: boolean;
  /** Whether it runs the project's Babel config, so that `locstamp/babel` there gives stamps. */
  readsBabel?: boolean;
  /** Why `init` can't, and then the recipe, or that there is none. */
  advice: string;
}

export const OVERLAY_RECIPE = `Run this beside your dev server, with your app's origin, and add the script tag that it prints:

  npx locstamp serve --origin http://localhost:3000`;

const CRACO_RECIPE = `1. Install @craco/craco as a dev dependency.
2. In package.json, change the "start" script to "craco start".
3. Run \`npx locstamp init\` again. It writes craco.config.js.`;

const NO_RECIPE = 'No recipe is known to work.';

const uses =
  (...names: string[]) =>
  (project: Project) =>
    project.uses(...names);

const none = (name: string, dependency: string, command: RegExp): Unwirable => ({
  name,
  isIn: uses(dependency),
  command,
  advice: `locstamp has no plugin for ${name}. ${NO_RECIPE}`,
});

export const UNWIRABLE: Unwirable[] = [
  {
    name: 'Expo',
    isIn: uses('expo'),
    command: /\bexpo start/,
    readsBabel: true,
    advice: `Metro takes no plugin of locstamp's, so this is done by hand, and works on the web only. DOM tags
such as <div> get stamps; <View> and <Text> are components, and get none.

1. Install locstamp, and add it to babel.config.js (\`npx expo customize babel.config.js\` makes one):

  plugins: ['locstamp/babel']

2. Run this beside \`expo start --web\`:

  npx locstamp serve --origin http://localhost:8081

3. Mount the overlay from your app's entry:

  if (__DEV__ && typeof document !== 'undefined')
    import('locstamp/inspector').then(({ mountInspector }) => mountInspector({ server: 'http://127.0.0.1:7357' }));`,
  },
  {
    name: 'React Native',
    isIn: uses('react-native'),
    command: /\breact-native (?:start|run-)/,
    advice: `A native app has no DOM to stamp. ${NO_RECIPE}`,
  },
  {
    name: 'Vue 2',
    isIn: ({ dependencies }) => /^[~^]?2\b/.test(String(dependencies.vue)),
    command: /vue-cli-service serve|\bvite\b|\bnuxt\b|webpack/,
    isFinal: true,
    advice: `locstamp needs Vue 3, whose compiler tells it a template's file. ${NO_RECIPE}`,
  },
  {
    name: 'Create React App (react-app-rewired)',
    isIn: (project) => project.runs(/\breact-app-rewired\b.* start/),
    command: /\breact-app-rewired\b.* start/,
    advice: `locstamp does not edit config-overrides.js. The recipe that is known to work is CRACO, to which
your overrides would have to move:

${CRACO_RECIPE}`,
  },
  {
    name: 'Create React App (react-scripts)',
    isIn: (project) => project.uses('react-scripts') && !project.runs(/\bcraco start/),
    command: /\breact-scripts\b.* start/,
    advice: `react-scripts reads no config, not even Babel's. CRACO gives it one, with no ejecting:

${CRACO_RECIPE}`,
  },
  {
    name: 'Ember',
    isIn: uses('ember-source', 'ember-cli'),
    command: /\bember s|\bvite\b/,
    isFinal: true,
    advice: `locstamp cannot read Ember's templates. ${NO_RECIPE}`,
  },
  {
    name: "Remix's classic compiler",
    isIn: uses('@remix-run/dev'),
    command: /\bremix (?:dev|watch)/,
    advice: `That compiler takes no plugins. ${NO_RECIPE} Once the app is on Vite, run this again.`,
  },
  {
    name: 'Angular under Nx',
    isIn: (project) =>
      /angular[\w/-]*:(?:[\w-]*dev-server)"/.test(project.read('project.json') ?? ''),
    command: /\bnx serve/,
    advice: `locstamp's builder is wired in angular.json, which this project lacks. ${NO_RECIPE}`,
  },
  {
    name: 'Parcel',
    isIn: uses('parcel'),
    command: /\bparcel(?! build)\b/,
    readsBabel: true,
    advice: `locstamp has no plugin for Parcel, but Parcel runs Babel on JSX once it finds a config.

1. Install locstamp and @babel/core@7, and add this to .babelrc:

  { "plugins": ["locstamp/babel"] }

2. ${OVERLAY_RECIPE.replace('3000', '1234')}`,
  },
  { ...none('Gatsby', 'gatsby', /\bgatsby develop/), readsBabel: true },
  none('Quasar', '@quasar/app-vite', /\bquasar dev/),
  none('Quasar', '@quasar/app-webpack', /\bquasar dev/),
  none('Umi', 'umi', /\bumi dev/),
  none('Umi', '@umijs/max', /\bmax dev/),
  none('Stencil', '@stencil/core', /\bstencil build.*--serve/),
  none('Eleventy', '@11ty/eleventy', /\beleventy.*--serve/),
  none('Web Dev Server', '@web/dev-server', /\b(?:wds|web-dev-server)\b/),
  none('Meteor', 'meteor-node-stubs', /\bmeteor\b/),
];
