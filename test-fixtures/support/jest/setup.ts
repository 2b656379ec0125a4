import { mkdtempSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { testFolder, workFolder } from '../paths.ts';
import { removeEndedRuns, removeRun, TEMPORARY } from '../runs.ts';

/** In watch mode one process makes many runs, and each must start from the same. */
const userEnv = { ...process.env };

/** Gives the run its folders. The workers, and all that they start, inherit the variables. */
export default function setup(): void {
  process.env.LOCSTAMP_TEST_DIR = testFolder();
  process.env.LOCSTAMP_TEST_RUN = `${process.pid}`;
  for (const name of ['TMPDIR', 'TEMP']) {
    if (userEnv[name] === undefined) Reflect.deleteProperty(process.env, name);
    else process.env[name] = userEnv[name];
  }
  removeEndedRuns(testFolder());
  // An ended run may have had our process ID.
  removeRun(workFolder('.'));

  // Browsers and hosts put sockets here, whose paths must be short. So it is not in the run's folder.
  const temporary = mkdtempSync(join(tmpdir(), 'locstamp-'));
  symlinkSync(temporary, join(workFolder('.'), TEMPORARY), 'junction');
  process.env.TMPDIR = process.env.TEMP = temporary;
  // Servers under test register themselves here, not in the developer's home folder.
  process.env.LOCSTAMP_HOME = userEnv.LOCSTAMP_HOME ?? workFolder('home');
}
