/** A build error as a host reports it. Lines and columns start at 1. */
export interface BuildError {
  message: string;
  /** Absolute. */
  path?: string;
  line?: number;
  column?: number;
}

/** What only the bundler knows. Paths are absolute. */
export interface BuildInfo {
  /** Gives `undefined` for a file that is not in the module graph. */
  importersOf(path: string): string[] | undefined | Promise<string[] | undefined>;
  errors(): Promise<BuildError[]>;
}
