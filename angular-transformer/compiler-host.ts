import type TypeScript from 'typescript';
import type { Stamper } from '../shared-loc/stamper.ts';
import type { CompilerHost } from './host-types.ts';
import { loadTypeScript } from './read-component.ts';
import { stampFile } from './stamp-file.ts';

/** TypeScript's host, with the method that Angular's adds for templates and styles. */
interface AngularHost extends TypeScript.CompilerHost {
  readResource?(fileName: string): string | Promise<string>;
}

export function stampingHost<T extends CompilerHost>(
  given: T,
  stamper: Stamper,
  enabledByDefault: () => boolean,
): T {
  const host = given as unknown as AngularHost;
  const stamp = (path: string, text: string) => stampFile(stamper, path, text, enabledByDefault());
  const { readResource } = host;
  const overrides: Partial<AngularHost> = {
    readFile(path) {
      const text = host.readFile(path);
      return text && stamp(path, text);
    },
    readResource:
      readResource &&
      ((path) => {
        const text = readResource.call(host, path);
        return typeof text === 'string'
          ? stamp(path, text)
          : text.then((loaded) => stamp(path, loaded));
      }),
    getSourceFile(path, language, ...rest) {
      const file = host.getSourceFile(path, language, ...rest);
      const text = file && stamp(path, file.text);
      if (!file || !text || text === file.text) return file;
      const stamped = loadTypeScript(path).createSourceFile(path, text, language, true);
      // Incremental programs need the `version` that their host sets.
      return Object.assign(stamped, { version: (file as { version?: string }).version });
    },
  };
  // The host stays as it is, so the caller can still compile without stamps.
  return Object.assign(Object.create(host) as T, overrides);
}
