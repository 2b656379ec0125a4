import type { ParserConfig } from '@swc/types';
import { positionsIn } from '../positions.ts';
import { Unreadable } from '../tag.ts';
import { findCostlyLine } from './long-lines.ts';
import { fitsInStack } from './stack/estimate.ts';
import { tryParsing } from './trial.ts';

/** A worker thread has 4 MB, and the host has used some. */
const STACK_MEGABYTES = 3;

const TOO_DEEP =
  'its code nests too deeply for the parser. Split it up, or list the file in "exclude".';
const TOO_SLOW =
  'the parser takes too long on it. Look for a long line with many syntax errors, or list the ' +
  'file in "exclude".';

/**
 * A native parser cannot be interrupted, and when it overflows its stack the process dies. That
 * process is the user's dev server, so doubtful text is first tried in a process of its own.
 */
export function assertParserSurvives(text: string, dialects: ParserConfig[]): void {
  const onlyTypeScript = dialects.every(({ syntax }) => syntax === 'typescript');
  const costlyLine = findCostlyLine(text);
  if (costlyLine === undefined && fitsInStack(text, STACK_MEGABYTES * 2 ** 20, onlyTypeScript))
    return;
  const outcome = tryParsing(text, dialects, STACK_MEGABYTES);
  if (outcome === 'crashed') throw new Unreadable(TOO_DEEP);
  if (outcome === 'too slow') throw new Unreadable(TOO_SLOW, positionsIn(text)(costlyLine ?? 0));
}
