import { LocstampError } from '../../shared-loc/browser/error.ts';

export const BUILD = '@angular/build';
export const DEVKIT = '@angular-devkit/build-angular';

const SERVABLE = [`${BUILD}:application`, `${DEVKIT}:application`, `${DEVKIT}:browser-esbuild`];

/** The package whose stock dev server goes with a build target's builder. */
export function devServerPackageFor(buildBuilder: string): typeof BUILD | typeof DEVKIT {
  if (SERVABLE.includes(buildBuilder)) return packageOf(buildBuilder);
  throw new LocstampError(
    'UNSUPPORTED_HOST',
    `locstamp:dev-server cannot serve a build target that uses "${buildBuilder}". Move it to ` +
      `"${BUILD}:application" (ng update @angular/cli --name use-application-builder), or give ` +
      'the serve target the dev server that goes with that builder.',
  );
}

export function packageOf(builder: string): typeof BUILD | typeof DEVKIT {
  return builder.startsWith(`${BUILD}:`) ? BUILD : DEVKIT;
}
