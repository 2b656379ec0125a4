import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';

/** Writes the licence of every bundled package beside the bundles, as those licences ask. */
export function licenseNotices(): Plugin {
  const folders = new Set<string>();
  return {
    name: 'license-notices',
    setup(build) {
      build.initialOptions.metafile = true;
      build.onEnd(({ metafile }) => {
        for (const input of Object.keys(metafile?.inputs ?? {})) {
          const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0];
          if (folder) folders.add(folder);
        }
        const outDir = build.initialOptions.outdir ?? 'dist';
        mkdirSync(outDir, { recursive: true });
        writeFileSync(
          join(outDir, 'THIRD-PARTY-LICENSES.txt'),
          [...folders].sort().map(notice).join('\n'),
        );
      });
    },
  };
}

function notice(folder: string): string {
  const name = folder.replace(/^.*node_modules\//, '');
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} has no licence file to pass on. Make it a dependency.`);
  return `# ${name}\n\n${readFileSync(join(folder, file), 'utf8')}`;
}
