import { readFileSync } from 'node:fs';
import { AnyMap, encodedMappings, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';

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

const TOKEN = /\btoken\d+\b/g;

/**
 * Where a map leads from each `token<n>` in `code`, as `token source:line:column`.
 * @param nameOf What to show of a source.
 */
export function traceTokens(
  code: string,
  map: unknown,
  nameOf = (source: string) => source,
): string[] {
  const traced = new AnyMap(typeof map === 'string' ? map : JSON.stringify(map));
  const places = tokensIn(code.replace(/\/[/*]# sourceMappingURL=.*/g, '')).map(({ token, at }) => {
    const { source, line, column } = originalPositionFor(traced, at);
    return `${token} ${source && nameOf(source)}:${line}:${column}`;
  });
  return [...new Set(places)].sort();
}

/** What `traceTokens` should give for the tokens of these files, found by text search. */
export function placesOfTokens(files: Record<string, string>): string[] {
  return Object.entries(files)
    .flatMap(([name, text]) =>
      tokensIn(text).map(({ token, at }) => `${token} ${name}:${at.line}:${at.column}`),
    )
    .sort();
}

function tokensIn(text: string) {
  return text.split('\n').flatMap((line, index) =>
    [...line.matchAll(TOKEN)].map((match) => ({
      token: match[0],
      at: { line: index + 1, column: match.index },
    })),
  );
}

/** JSX with tokens before, between and after the places of its stamps. */
export const TOKENS_IN_JSX =
  'console.log(token1, <p id={token2}>{token3}<b>{token4}</b></p>, token5);\nconsole.log(<i />, token6);\n';

/** What a generator would make `TOKENS_IN_JSX` from: two files, with other lines and columns. */
export const ORIGINALS = {
  'first.tpl': '\n\n token1\n  token2 token3\n\ntoken4\n    token5\n',
  'second.tpl': '\n   token6\n',
};

/** That generator's map. */
export function generatorMap(folder = '') {
  const texts = Object.values(ORIGINALS);
  const originals = texts.flatMap((text, file) =>
    tokensIn(text).map((each) => ({ ...each, file })),
  );
  const mappings: [number, number, number, number][][] = [[], []];
  for (const { token, at } of tokensIn(TOKENS_IN_JSX)) {
    const { file, at: from } = originals.find((each) => each.token === token)!;
    mappings[at.line - 1]!.push([at.column, file, from.line - 1, from.column]);
  }
  const sources = Object.keys(ORIGINALS).map((name) => folder + name);
  const decoded = { version: 3 as const, sources, sourcesContent: texts, names: [], mappings };
  return { ...decoded, mappings: encodedMappings(new TraceMap(decoded)) };
}

/** `TOKENS_IN_JSX` in a file for each way of naming the generator's map. */
export function filesWithOwnMaps(): Record<string, string> {
  const json = JSON.stringify(generatorMap());
  const naming = (url: string) => `${TOKENS_IN_JSX}//# sourceMappingURL=${url}\n`;
  return {
    ...ORIGINALS,
    'inline.jsx': naming(`data:application/json;base64,${btoa(json)}`),
    'beside.jsx': naming('beside.jsx.map'),
    'beside.jsx.map': json,
    'apart.jsx': naming('maps/apart.map'),
    'maps/apart.map': JSON.stringify(generatorMap('../')),
  };
}
