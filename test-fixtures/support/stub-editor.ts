import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { emptyProject } from './install.ts';
import { eventually } from './wait.ts';

export interface StubEditor {
  /** For LAUNCH_EDITOR. Only there does an unknown editor get line and column. */
  command: string;
  /** The arguments of each launch so far: file, line and column. */
  calls(): string[][];
  /** Does `action`, and gives the arguments of the launch that follows. */
  openedBy(action: () => Promise<unknown>): Promise<string[]>;
}

/**
 * An editor that records its arguments.
 * @param then Shell commands that it goes on with.
 */
export function stubEditor(name = 'stub-editor', then = ''): StubEditor {
  const command = join(emptyProject('editor'), name);
  const log = `${command}.log`;
  writeFileSync(log, '');
  writeFileSync(command, `#!/bin/sh\nIFS='\t'\nprintf '%s\\n' "$*" >> "$0.log"\n${then}\n`, {
    mode: 0o755,
  });
  const lines = () => readFileSync(log, 'utf8').split('\n').slice(0, -1);
  const calls = () => lines().map((line) => line.split('\t'));

  async function openedBy(action: () => Promise<unknown>): Promise<string[]> {
    const before = calls().length;
    await action();
    return eventually(async () => {
      const call = calls()[before];
      if (!call) throw new Error('No editor was launched.');
      return call;
    });
  }
  return { command, calls, openedBy };
}
