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
  hooks: Record<'compile' | 'failed', { tap(name: string, callback: () => void): void }> & {
    done: { tap(name: string, callback: (stats: Stats) => void): void };
  };
}

/** Reads the latest build of each compiler through its stats, which webpack and Rspack write alike. */
export class WebpackBuildInfo implements BuildInfo {
  readonly #latest = new Map<string | undefined, Stats>();
  readonly #building = new Set<string | undefined>();
  readonly #waiting: (() => void)[] = [];

  /** This is also a plugin. */
  apply(compiler: BuildingCompiler): void {
    const ended = () => {
      this.#building.delete(compiler.name);
      for (const resume of this.#waiting.splice(0)) resume();
    };
    compiler.hooks.compile.tap('locstamp', () => void this.#building.add(compiler.name));
    compiler.hooks.failed.tap('locstamp', ended);
    compiler.hooks.done.tap('locstamp', (stats) => {
      this.#latest.set(compiler.name, stats);
      ended();
    });
  }

  /** A new build takes the last one's modules apart, so stats can be read only between builds. */
  async #read(wanted: object): Promise<ReturnType<Stats['toJson']>[]> {
    while (this.#building.size > 0) await new Promise<void>((resume) => this.#waiting.push(resume));
    return [...this.#latest.values()].map((stats) => stats.toJson(wanted));
  }

  async importersOf(path: string): Promise<string[] | undefined> {
    const wanted = {
      all: false,
      modules: true,
      cachedModules: true,
      dependentModules: true,
      orphanModules: true,
      reasons: true,
      modulesSpace: Infinity,
    };
    const modules = (await this.#read(wanted))
      .flatMap((stats) => stats.modules ?? [])
      .filter(({ identifier }) => pathIn(identifier) === path);
    return modules.length > 0
      ? modules.flatMap(({ reasons = [] }) =>
          reasons.flatMap(({ moduleIdentifier }) => pathIn(moduleIdentifier) ?? []),
        )
      : undefined;
  }

  async errors(): Promise<BuildError[]> {
    const errors = (await this.#read({ all: false, errors: true }))
      .flatMap((stats) => stats.errors ?? [])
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
