import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { loadDocument, scan } from '../dev-server/manifest/scan.ts';
import type { Document } from '../dev-server/source/document.ts';
import { DEFAULT_ATTRIBUTE } from '../shared-loc/browser/location.ts';
import { lazy } from '../shared-loc/load.ts';
import { isDevelopment } from '../shared-loc/options.ts';
import { findOwnUses, ownUseAdvice } from '../shared-loc/own-attribute.ts';
import { FAILED, type Invocation } from './command.ts';
import { count } from './count.ts';
import { detect, installCommand, isInstalled, isWired, type Detected } from './init/detect.ts';

/** A problem keeps stamps away. A note may or may not matter. */
type Finding = ['ok' | 'note' | 'problem', string];

const MOST_FILES = 2000;
const MOST_FAILURES_SHOWN = 5;

export function run({ root }: Invocation): number | undefined {
  const detected = detect(root);
  const findings = [
    checkInstall(root, detected),
    ...checkConfig(detected),
    checkEnvironment(),
    ...checkSources(root, configuredAttribute(detected)),
    checkEditor(),
  ];
  for (const [level, text] of findings) console.log(`${level.padEnd(8)} ${text}`);
  return findings.some(([level]) => level === 'problem') ? FAILED : undefined;
}

function checkInstall(root: string, detected: Detected): Finding {
  if (isInstalled(root)) return ['ok', 'locstamp is installed.'];
  return ['problem', `locstamp is not installed here. Run: ${installCommand(detected).join(' ')}`];
}

function checkConfig({ configs }: Detected): Finding[] {
  const wired = configs.find(({ text }) => isWired(text));
  if (!configs[0])
    return [
      [
        'problem',
        "No bundler's config is in this folder. In a monorepo, name the app's folder with --root.",
      ],
    ];
  if (!wired) return [['problem', `${configs[0].file} does not use locstamp. Run: locstamp init`]];
  const text = wired.text ?? '';
  const findings: Finding[] = [['ok', `${wired.file} uses locstamp.`]];
  if (
    /(?:"locstamp"|locstamp\(\s*\{[^}]*\benabled|"locstamp":\s*\{[^}]*"enabled")\s*:\s*false/.test(
      text,
    )
  ) {
    findings.push(['problem', `${wired.file} turns locstamp off. Remove that "false".`]);
  }
  if (wired.host.name === 'Babel' && configs[0].host !== wired.host) {
    findings.push([
      'note',
      `Stamps come only if ${configs[0].host.name} runs Babel. Its own plugin needs none, and brings the overlay.`,
    ]);
  }
  return findings;
}

function checkEnvironment(): Finding {
  const name = ['BABEL_ENV', 'NODE_ENV'].find((each) => !isDevelopment(process.env[each] ?? ''));
  if (!name) return ['ok', 'NODE_ENV allows stamps.'];
  return [
    'problem',
    `${name} is "${process.env[name]}", and stamps are for development. Unset it, or set "enabled": true.`,
  ];
}

function configuredAttribute({ configs }: Detected): string {
  const text = configs.find((config) => isWired(config.text))?.text ?? '';
  const active = text.replace(/^\s*\/\/.*/gm, '');
  return /\battribute["']?\s*:\s*["'`]([a-z][\w-]*)["'`]/.exec(active)?.[1] ?? DEFAULT_ATTRIBUTE;
}

/** The places where the app sets the stamp's attribute itself. */
function ownUsesIn(document: Document, attribute: string): string[] {
  const { source, code, tags } = document;
  return findOwnUses({ file: source.file, code, tags }, attribute).map(({ offset }) => {
    const { line, column } = document.pointAt(offset);
    return `${source.file}:${line}:${column}`;
  });
}

function checkOwnUses(places: string[], attribute: string): Finding[] {
  if (places.length === 0) return [];
  const shown = places.slice(0, MOST_FAILURES_SHOWN).join(', ');
  const rest = places.length - MOST_FAILURES_SHOWN;
  return [
    ['problem', `At ${shown}${rest > 0 ? ` and ${rest} more` : ''}, ${ownUseAdvice(attribute)}`],
  ];
}

function checkSources(root: string, attribute: string): Finding[] {
  const ownUses: string[][] = [];
  const failures: Finding[] = [];
  let [files, elements] = [0, 0];
  for (const result of scan(root, [root], loadDocument)) {
    if ('message' in result) failures.push(['note', `No stamps in ${result.message}`]);
    else {
      elements += result.tags.filter(({ kind, isData }) => kind === 'element' && !isData).length;
      ownUses.push(ownUsesIn(result, attribute));
    }
    if (++files === MOST_FILES) break;
  }
  const total: Finding =
    elements > 0
      ? ['ok', `${count(elements, 'element')} in ${count(files, 'file')} can be stamped.`]
      : [
          'problem',
          'No file here has a DOM tag that locstamp can read. Components alone get no stamp.',
        ];
  return [
    total,
    ...checkOwnUses(ownUses.flat(), attribute),
    ...failures.slice(0, MOST_FAILURES_SHOWN),
  ];
}

function checkEditor(): Finding {
  const [editor] = lazy<() => (string | null)[]>('launch-editor/guess')()();
  const remedy =
    'Set LAUNCH_EDITOR or the option "editor"; in a container, the inspector\'s "editorUrl".';
  if (!editor)
    return ['note', `No editor is running or named, so Alt+click offers links instead. ${remedy}`];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const endings = ['', ...(process.env.PATHEXT?.split(';') ?? [])];
  const exists = [editor, ...folders.map((folder) => join(folder, editor))].some((path) =>
    endings.some((ending) => existsSync(path + ending)),
  );
  return exists
    ? ['ok', `Files open in ${editor}.`]
    : ['problem', `The editor "${editor}" is not on the PATH. ${remedy}`];
}
