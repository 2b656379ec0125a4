import { readFileSync } from 'node:fs';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';

/** For each mark, the `file name:line` to which a bundle's map leads from the mark's string. */
export function traceMarks(bundle: string, marks: string[]): string[] {
  const lines = readFileSync(bundle, 'utf8').split('\n');
  const map = new TraceMap(readFileSync(`${bundle}.map`, 'utf8'));
  return marks.map((mark) => {
    const prop = new RegExp(`"data-mark": ?"${mark}"`);
    const index = lines.findIndex((line) => prop.test(line));
    if (index < 0) throw new Error(`${bundle} doesn't hold the mark ${mark}.`);
    const column = lines[index]!.search(prop);
    const { source, line } = originalPositionFor(map, { line: index + 1, column });
    return `${source?.replace(/\?.*/, '').split('/').at(-1)}:${line}`;
  });
}
