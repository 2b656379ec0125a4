const TOKEN = /[{}()[\]`/]|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|["']/g;
const IN_TEMPLATE = /\\[^]|`|\$\{/g;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const DIVISION = /(?<=[\w)\]] )\/ /y;
/** Up to the next slash there is nothing that matters, so a RegExp and a division read the same. */
const HARMLESS_SLASH = /\/(?:[^/\n]*(?:\n|$)|[^/\n"'`{}()[\]\\]*\/(?![/*]))/y;
const UNFINISHED = /(?:[{*.,=&|?:<]|[^+]\+|[^-]-)\s*$/;

const CLOSER_OF: Record<string, string | undefined> = { '{': '}', '(': ')', '[': ']' };

/** From a `{` to just past its `}`. Gives `undefined` where only a JavaScript parser could tell. */
export function skipExpression(code: string, start: number): number | undefined {
  // A backtick here stands for the `}` that leads back into a template.
  const expected: string[] = [];
  let at: number | undefined = start;
  do {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(code)?.[0];
    if (token === undefined) return undefined;
    at = TOKEN.lastIndex;
    const closer = CLOSER_OF[token];
    if (closer) expected.push(closer);
    else if (token === '/') at = skipSlash(code, at - 1);
    else if (token === '`') at = skipTemplateText(code, at, expected);
    else if (token.length === 1) {
      const wanted = expected.pop();
      if (wanted === '`' && token === '}') at = skipTemplateText(code, at, expected);
      else if (wanted !== token) return undefined;
    }
    if (at === undefined) return undefined;
  } while (expected.length > 0);
  return UNFINISHED.test(code.slice(Math.max(start, at - 16), at - 1)) ? undefined : at;
}

function skipTemplateText(code: string, from: number, expected: string[]): number | undefined {
  IN_TEMPLATE.lastIndex = from;
  for (let match; (match = IN_TEMPLATE.exec(code));) {
    if (match[0] === '${') expected.push('`');
    if (match[0][0] !== '\\') return IN_TEMPLATE.lastIndex;
  }
  return undefined;
}

function skipSlash(code: string, at: number): number | undefined {
  COMMENT.lastIndex = DIVISION.lastIndex = HARMLESS_SLASH.lastIndex = at;
  if (COMMENT.test(code)) return COMMENT.lastIndex;
  return DIVISION.test(code) || HARMLESS_SLASH.test(code) ? at + 1 : undefined;
}
