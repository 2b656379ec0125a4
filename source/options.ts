import type { Options } from '../shared-loc/options.ts';

export interface ProjectOptions extends Options {
  /** The folder that the routes may read. By default the monorepo around `root`, else its package. */
  workspace?: string;
}
