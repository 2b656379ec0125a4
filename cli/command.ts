export interface Flag {
  type: 'string' | 'boolean';
  short?: string;
  multiple?: boolean;
  /** What a string flag takes, for the help. */
  takes?: string;
  help: string;
}

export interface Invocation {
  words: string[];
  flags: Record<string, string | string[] | boolean | undefined>;
  /** `--root`, absolute, or the working directory. */
  root: string;
}

export interface Command {
  summary: string;
  /** The words after the command's name, for the help. With none, it takes none. */
  usage?: string;
  flags: Record<string, Flag>;
  /** Loads the command's code, so that each pays only for its own. It gives the exit code. */
  load(): Promise<{
    run(invocation: Invocation): number | undefined | Promise<number | undefined>;
  }>;
}

export const [FAILED, MISUSED] = [1, 2];
