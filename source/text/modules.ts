import { dirname, resolve } from 'node:path';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type { Call, Expr } from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import type { SourceFile } from '../../shared-loc/source-file.ts';
import type { Stamper } from '../../shared-loc/stamper.ts';
import { isDataFile } from './data/formats.ts';
import type { Flows } from './flows.ts';
import { autoImportsOf } from './imports/auto-imports.ts';
import { readGlob } from './imports/globs.ts';
import { Resolver, type ResolvingProject } from './imports/resolver.ts';

/** What looking for words needs of a project. */
export interface TextProject extends ResolvingProject {
  readonly flows: Flows;
  readonly stamper: Stamper;
  /** The bundler's own root, which the option `root` does not move. */
  readonly hostRoot: string;
  locate(stamp: string): Location;
  sourceFile(file: string): SourceFile;
  dataFile(file: string): SourceFile;
}

/** No look-up reads a whole project, even if a router's table leads to all of it. */
const MOST_IMPORTS = 300;

/** The files that one look-up reads. */
export class Modules {
  readonly project: TextProject;
  readonly resolver: Resolver;
  readonly #read = new Map<string, Flow | undefined>();
  readonly #imported = new Set<Flow | undefined>();
  readonly #globs = new Map<Call, Expr | undefined>();
  #most = MOST_IMPORTS;
  /** Whether an import was left unread. */
  isCutShort = false;
  #autoImports: Map<string, Expr>[] | undefined;

  constructor(project: TextProject) {
    this.project = project;
    this.resolver = new Resolver(project);
  }

  /** A request can name any file, so one without tags counts only if an import has led to it. */
  get all(): Flow[] {
    return [...new Set(this.#read.values())]
      .filter((flow) => flow !== undefined)
      .filter((flow) => flow.tags.size > 0 || this.#imported.has(flow));
  }

  /** @param file A source file or a data file: absolute, or from the root. */
  open(file: string): Flow | undefined {
    const path = resolve(this.project.root, file);
    if (!this.#read.has(path)) this.#read.set(path, this.#open(path));
    return this.#read.get(path);
  }

  /** The user's file that an import names. A library's gives `undefined`. */
  imported(specifier: string, importer: Flow): Flow | undefined {
    const path = this.resolver.file(specifier, dirname(importer.source.path));
    const isOver = path !== undefined && !this.#read.has(path) && this.#read.size >= this.#most;
    this.isCutShort ||= isOver;
    const flow = path === undefined || isOver ? undefined : this.open(path);
    this.#imported.add(flow);
    return flow;
  }

  /** From here on, imports lead to no more than so many new files. */
  allow(count: number): void {
    this.#most = this.#read.size + count;
  }

  /** What a name means that a file neither declares nor imports. */
  global(name: string): Expr | undefined {
    this.#autoImports ??= autoImportsOf(this.project.root);
    return this.#autoImports.find((names) => names.has(name))?.get(name);
  }

  /** The modules that a call of `import.meta.glob` gives. Any other call gives `undefined`. */
  globbed(call: Call): Expr | undefined {
    if (!this.#globs.has(call))
      this.#globs.set(call, readGlob(call, this.resolver, this.project.root));
    return this.#globs.get(call);
  }

  #open(path: string): Flow | undefined {
    const { project } = this;
    try {
      return project.flows.read(
        isDataFile(path) ? project.dataFile(path) : project.sourceFile(path),
      );
    } catch (error) {
      if (error instanceof LocstampError) return undefined;
      throw error;
    }
  }
}
