// What a server has used, with its workers. Only Linux tells that of other processes.

import { readdirSync, readFileSync } from 'node:fs';

export interface Usage {
  /** Milliseconds, over all threads. */
  cpu: number;
  /** Megabytes: the sum of each process's peak. */
  memory: number;
}

const MILLISECONDS_A_TICK = 10;

/** @param group The process that leads the group. */
export function usageOf(group: number): Usage {
  const usage = { cpu: 0, memory: 0 };
  for (const pid of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    // The fields after the command's name, as proc(5) lists them from the third on.
    const fields = read(pid, 'stat').split(') ').at(-1)?.split(' ').map(Number) ?? [];
    if (fields[2] !== group) continue;
    const ownAndChildren = fields.slice(11, 15);
    usage.cpu += MILLISECONDS_A_TICK * ownAndChildren.reduce((sum, ticks) => sum + ticks);
    usage.memory += Number(/VmHWM:\s*(\d+)/.exec(read(pid, 'status'))?.[1] ?? 0) / 1024;
  }
  return usage;
}

function read(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    // It has ended meanwhile.
    return '';
  }
}
