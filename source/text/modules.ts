import { dirname, resolve } from 'node:path';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Expr } from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import type { SourceFile } from '../../shared-loc/source-file.ts';
import type { Flows } from './flows.ts';

/** What looking for words needs of a project. */
export interface TextProject {
  readonly root: string;
  readonly workspace: string;
  readonly flows: Flows;
  sourceFile(file: string): SourceFile;
}

const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx'];

/** The files that one look-up reads. */
export class Modules {
  readonly project: TextProject;
  readonly #read = new Map<string, Flow | undefined>();

  constructor(project: TextProject) {
    this.project = project;
  }

  get all(): Flow[] {
    return [...this.#read.values()].filter((flow) => flow !== undefined);
  }

  /** @param file Absolute, or from the root. */
  open(file: string): Flow | undefined {
    const path = resolve(this.project.root, file);
    if (!this.#read.has(path)) this.#read.set(path, this.#open(path));
    return this.#read.get(path);
  }

  /** The user's file that an import names. A library's gives `undefined`. */
  imported(specifier: string, importer: Flow): Flow | undefined {
    if (!specifier.startsWith('.')) return undefined;
    const base = resolve(dirname(importer.source.path), specifier);
    for (const ending of [...ENDINGS, ...ENDINGS.map((each) => `/index${each}`)]) {
      const flow = this.open(base + ending);
      if (flow) return flow;
    }
  }

  /** What a name means that a file neither declares nor imports. */
  global(name: string): Expr | undefined {
    return void name;
  }

  #open(path: string): Flow | undefined {
    try {
      return this.project.flows.read(this.project.sourceFile(path));
    } catch (error) {
      if (error instanceof LocstampError) return undefined;
      throw error;
    }
  }
}
