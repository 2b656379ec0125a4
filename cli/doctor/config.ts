import { relative } from 'node:path';
import { readServerOptions, type ServerOptions } from '../../dev-server/options.ts';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { configsToWire, type Detected } from '../init/detect.ts';
import type { HostConfig } from '../init/hosts.ts';
import { wiringOf, withoutComments, type Wiring } from '../init/wiring.ts';
import { someOf, type Finding } from './finding.ts';
import { readWrittenOptions } from './written-options.ts';

export interface CheckedConfig {
  findings: Finding[];
  /** As far as they are written out. */
  options: ServerOptions;
  /** The file that names locstamp. */
  file?: string;
}

type Followed = HostConfig & { wiring: Wiring };

/** These bear on what is checked without a server. */
const TELLING = ['enabled', 'include', 'exclude', 'shouldTag', 'root', 'attribute', 'editor'];
/** These run Babel only when told to. */
const WITHOUT_BABEL = ['Vite', 'esbuild', 'Rsbuild', 'Astro', 'Nuxt', 'Angular'];
const NO_MARKDOWN: Finding = [
  'note',
  'The Vite plugin does not reach Astro\'s Markdown and MDX. For those, put locstamp/astro in "integrations" in its place.',
];

export function checkConfig(detected: Detected): CheckedConfig {
  const follow = (config: HostConfig): Followed => ({
    ...config,
    wiring: wiringOf(detected.root, config.file),
  });
  const groups = configsToWire(detected).map(([first, ...rest]) => {
    const own = follow(first);
    return [own, ...rest.map(follow)].find(isWired) ?? own;
  });
  const [main] = groups;
  // Storybook's plugin does nothing for the app beside it, while a compiler's hook can.
  const hooks = detected.configs.filter(({ host }) => host.kind === 'compiler');
  const candidates = [...groups, ...hooks.map(follow)].filter(
    ({ host }) => host.kind !== 'site' || !main || main.host.kind === 'site',
  );
  const wired = candidates.find(isWired);
  if (wired?.wiring.state !== 'wired')
    return { findings: [whyNotWired(detected, main)], options: {} };

  const { file, text } = wired.wiring;
  const { findings, options } = checkOptions(file, text);
  const isHook = wired.host.kind === 'compiler';
  const others = groups.filter((each) => !isWired(each) && (!isHook || each.host.kind === 'site'));
  return {
    findings: [
      ['ok', `${wired.file} uses locstamp${file === wired.file ? '' : `, through ${file}`}.`],
      ...findings,
      ...(wired.host.name === 'Astro' && !text.includes('locstamp/astro') ? [NO_MARKDOWN] : []),
      ...(main && wired.host.name === 'Babel' ? checkBabelRuns(detected, main) : []),
      ...others.map(({ file, host }): Finding => [
        'note',
        `locstamp was not found in ${file}. For stamps in what ${host.name} serves, run: ${initCommand(detected)}`,
      ]),
    ],
    options,
    file,
  };
}

function isWired({ wiring }: Followed): boolean {
  return wiring.state === 'wired';
}

function initCommand({ root }: Detected): string {
  const folder = relative('', root).replaceAll('\\', '/');
  return `locstamp init${folder && ` --root ${/\s/.test(folder) ? `"${folder}"` : folder}`}`;
}

function whyNotWired(detected: Detected, main: Followed | undefined): Finding {
  const { unwirable } = detected;
  const init = initCommand(detected);
  if (unwirable)
    return [
      'problem',
      `This app runs on ${unwirable.name}, without locstamp. For what can be done, run: ${init}`,
    ];
  if (!main)
    return [
      'problem',
      "No bundler's config is in this folder. In a monorepo, name the app's folder with --root.",
    ];
  if (main.text === undefined)
    return [
      'problem',
      `${main.host.name} has no config here, so nothing loads locstamp. Run: ${init}`,
    ];
  if (main.wiring.state !== 'unknown')
    return ['problem', `${main.file} does not use locstamp. Run: ${init}`];
  return [
    'problem',
    `Nothing shows that ${main.file} uses locstamp, but this could not be followed: ${someOf(main.wiring.unchecked)}. If it is wired there, start the dev server and run this again. If not, run: ${init}`,
  ];
}

function checkBabelRuns({ dependencies }: Detected, { host, text = '' }: Followed): Finding[] {
  if (host.name === 'Babel') return [];
  const mayRun =
    !WITHOUT_BABEL.includes(host.name) ||
    /babel/i.test(withoutComments(text)) ||
    [...dependencies].some((name) => name.endsWith('plugin-babel'));
  const remedy = 'Its own plugin needs none, and brings the overlay.';
  return [
    mayRun
      ? ['note', `Stamps come only if ${host.name} runs Babel. ${remedy}`]
      : [
          'problem',
          `${host.name} is not set up to read Babel's config, so that gives no stamps. ${remedy}`,
        ],
  ];
}

function checkOptions(file: string, text: string): Pick<CheckedConfig, 'findings' | 'options'> {
  const uses = readWrittenOptions(text, file);
  // Of several uses, one can be for tests or for a build.
  const { values, computed } = uses.find((use) => use.values.enabled !== false) ??
    uses[0] ?? { values: {}, computed: [] };
  const findings: Finding[] = [];
  if (values.enabled === false)
    findings.push(['problem', `${file} turns locstamp off. Remove that "false".`]);
  const unknown = computed.includes('...')
    ? ['its options']
    : computed.filter((name) => TELLING.includes(name)).map((name) => `"${name}"`);
  if (unknown.length > 0)
    findings.push([
      'note',
      `${file} works out ${unknown.join(' and ')} when it runs, so that was not checked.`,
    ]);
  try {
    const options = readServerOptions(values);
    // Patterns mean nothing without the root that they start from.
    const isRootKnown = !computed.includes('root');
    return { findings, options: isRootKnown ? options : { ...options, include: [], exclude: [] } };
  } catch (error) {
    if (!(error instanceof LocstampError)) throw error;
    return { findings: [...findings, ['problem', `${file}: ${error.reason}`]], options: {} };
  }
}
