import type { BuildError, BuildInfo } from '../../dev-server/agents/build-info.ts';
import { errorPosition } from './error-position.ts';

interface StatsModule {
  identifier?: string;
  reasons?: { moduleIdentifier?: string | null }[];
}

interface StatsError {
  message: string;
  moduleIdentifier?: string;
  loc?: string;
}

interface Stats {
  toJson(options: object): { modules?: StatsModule[]; errors?: StatsError[] };
}

export interface BuildingCompiler {
  name?: string;
  hooks: { done: { tap(name: string, callback: (stats: Stats) => void): void } };
}

/** Reads the latest build of each compiler through its stats, which webpack and Rspack write alike. */
export class WebpackBuildInfo implements BuildInfo {
  readonly #latest = new Map<string | undefined, Stats>();

  /** This is also a plugin. */
  apply(compiler: BuildingCompiler): void {
    compiler.hooks.done.tap('locstamp', (stats) => void this.#latest.set(compiler.name, stats));
  }

  importersOf(path: string): string[] | undefined {
    const wanted = {
      all: false,
      modules: true,
      cachedModules: true,
      dependentModules: true,
      orphanModules: true,
      reasons: true,
      modulesSpace: Infinity,
    };
    const modules = [...this.#latest.values()]
      .flatMap((stats) => stats.toJson(wanted).modules ?? [])
      .filter(({ identifier }) => pathIn(identifier) === path);
    return modules.length > 0
      ? modules.flatMap(({ reasons = [] }) =>
          reasons.flatMap(({ moduleIdentifier }) => pathIn(moduleIdentifier) ?? []),
        )
      : undefined;
  }

  async errors(): Promise<BuildError[]> {
    const errors = [...this.#latest.values()]
      .flatMap((stats) => stats.toJson({ all: false, errors: true }).errors ?? [])
      .map(toBuildError);
    // Server and client builds report the same one.
    return [
      ...new Map(
        errors.map((error) => [`${error.path}:${error.line}:${error.column}`, error]),
      ).values(),
    ];
  }
}

/** An identifier is `type|loaders!path?query|layer`. */
function pathIn(identifier: string | null | undefined): string | undefined {
  return /(?:^|[!|])((?:\/|[a-z]:\\)[^!|?]*)(?:\?[^!|]*)?(?:\|[^!]*)?$/i.exec(
    identifier ?? '',
  )?.[1];
}

function toBuildError({ message, moduleIdentifier, loc }: StatsError): BuildError {
  const path = pathIn(moduleIdentifier);
  return { message, path, ...errorPosition(message, loc, path) };
}
