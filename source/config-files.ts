// Which files hold settings and secrets, whose strings no route gives out or changes.

import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Words } from '../shared-loc/flow/expr.ts';

const anyOf = (names: string) => new RegExp(`^(?:${names.replaceAll(' ', '|')})\\.`, 'i');

const ANY_KIND = /^\.|\.conf(?:ig)?\./i;
const HIDDEN = /(?:^|[\\/])\.(?!\.[\\/])/;
const DATA_ANYWHERE = anyOf(
  'package npm-shrinkwrap .*[.-]lock pnpm-workspace [tj]sconfig[\\w-]* angular docker-compose[\\w-]*',
);
/** Deeper in a package, such a name can be a list's or a catalogue's. */
const DATA_AT_TOP = anyOf(
  'app biome bower components compose composer deno eas firebase jsr lerna manifest nest-cli now nx ' +
    'project renovate rush serverless settings turbo typedoc vercel workspace wrangler',
);
const SETTINGS =
  /(?:^|[._-])(?:config|env|environment|secrets?|credentials?|appsettings|adminsdk|service[_-]?account\w*)[._-]/i;
/** A catalogue is named after the part of the app that it is for, which can be its settings. */
const IN_CATALOGUES = /(?:^|[\\/])(?:locales?|i18n|langs?|messages|translations)[\\/]/i;

/**
 * A script such as `vite.config.ts` can be read on the way to words, but its strings stay its own.
 * So do those in a hidden folder, where tools keep their settings and what they generate.
 */
export function isSetting({ flow: { source, tags }, form }: Words): boolean {
  const isHidden = HIDDEN.test(source.file) && tags.size === 0;
  return form === 'literal' && (isHidden || ANY_KIND.test(basename(source.path)));
}

/** @param way The path from the root, or else from the workspace. */
export function isConfigData(path: string, way: string): boolean {
  const name = basename(path);
  const isTop = (folder: string) => existsSync(join(folder, 'package.json'));
  const folder = dirname(path);
  return (
    ANY_KIND.test(name) ||
    HIDDEN.test(way) ||
    DATA_ANYWHERE.test(name) ||
    (DATA_AT_TOP.test(name) && (way === name || isTop(folder))) ||
    (SETTINGS.test(name) && !IN_CATALOGUES.test(way)) ||
    (basename(folder) === 'config' && isTop(dirname(folder)))
  );
}
