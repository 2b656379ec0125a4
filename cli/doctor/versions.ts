import { join } from 'node:path';
import { isVersionFrom, nextLimit, type NextBundler } from '../../integrations/next/limits.ts';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { findTooOld, installedVersion } from '../../shared-loc/host-versions.ts';
import { findSwc } from '../../shared-loc/script/binary.ts';
import { configsToWire, type Detected } from '../init/detect.ts';
import { Project } from '../init/project.ts';
import type { Finding } from './finding.ts';
import type { Asked } from './server.ts';

/** The packages whose version matters to each host. Another's can be an idle leftover. */
const PACKAGES: Record<string, string[]> = {
  Angular: ['@angular/core'],
  Astro: ['vite'],
  CRACO: ['webpack'],
  Nuxt: ['nuxt'],
  Vite: ['vite'],
  'Vue CLI': ['webpack'],
  esbuild: ['esbuild'],
  webpack: ['webpack'],
};

export function checkVersions(detected: Detected, servers: Asked[]): Finding[] {
  const { root, dependencies } = detected;
  const hosts = configsToWire(detected).map(([{ host }]) => host.name);
  const packages = new Set(hosts.flatMap((host) => PACKAGES[host] ?? []));
  for (const name of ['vue', '@vitejs/plugin-vue']) if (dependencies.has(name)) packages.add(name);
  if (hosts.includes('Babel') && !dependencies.has('@babel/core')) packages.add('babel-core');
  return [
    ...findTooOld(root, [...packages]).map((sentence): Finding => ['problem', sentence]),
    ...(hosts.includes('Next') ? checkNext(root, servers) : []),
    ...checkParser(detected),
  ];
}

/** Without it, a server passes JSX and Lit's templates on as if they had no tags. */
function checkParser({ frameworks }: Detected): Finding[] {
  const swc = frameworks.some((name) => /^(?:React|Preact|Solid|Lit)$/.test(name)) && findSwc();
  return swc instanceof LocstampError ? [['problem', swc.reason]] : [];
}

function checkNext(root: string, servers: Asked[]): Finding[] {
  const version = installedVersion('next', join(root, 'package.json'));
  const limit = version && nextLimit(version, nextBundler(root, version, servers));
  return limit ? [['problem', limit.message]] : [];
}

function nextBundler(root: string, version: string, servers: Asked[]): NextBundler {
  const running = servers.find(({ server }) => server.host.startsWith('Next'))?.server.host;
  if (running) return running.endsWith('Turbopack') ? 'turbopack' : 'webpack';
  const script = String(new Project(root).scripts.dev);
  const isDefault = isVersionFrom(version, 16) && !script.includes('--webpack');
  return isDefault || script.includes('--turbo') ? 'turbopack' : 'webpack';
}
