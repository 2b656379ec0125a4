// JavaScript string literals: the ones that hold Angular's inline templates, and the ones that
// stand alone in a template's expression.

const SINGLE: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
};

export const ESCAPE = /\\(?:u\{([\da-f]+)}|u([\da-f]{4})|x([\da-f]{2})|\r\n|([^]))/gi;

/** The value of what stands between a literal's quotes. */
export function unescapeLiteral(written: string): string {
  return written.replace(ESCAPE, (_, long, unit, byte, char = '\n') => {
    const hex = (long ?? unit ?? byte) as string | undefined;
    if (hex) return String.fromCodePoint(parseInt(hex, 16));
    return /[\n\r\u2028\u2029]/.test(char) ? '' : (SINGLE[char] ?? char);
  });
}

/** What ends a line or can't be seen, and what would end or open a block around a script. */
const UNSAFE_IN_SCRIPT = /[\\\p{Cc}\u2028\u2029]|<(?=\/?(?:script|style)|!--)/giu;
/** Also what a template's own parser acts on before it reads an expression, or folds. */
const UNSAFE_IN_MARKUP = /[\\<>{}\p{Cc}\uE500\u180E\u200B]|&(?! )|[^\S ]|(?<= ) |(?<=\/)\//gu;

/**
 * What to put between a literal's quotes, so that its value is `text`.
 * @param outerQuotes For a literal in a template's expression: the quotes that would end that.
 */
export function escapeLiteral(text: string, quote: string, outerQuotes?: string): string {
  const short: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\\': '\\\\' };
  const escape = (char: string) =>
    short[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text
    .replace(outerQuotes === undefined ? UNSAFE_IN_SCRIPT : UNSAFE_IN_MARKUP, escape)
    .replace(/["'`]|\$(?=\{)/g, (char) => {
      if (outerQuotes?.includes(char)) return escape(char);
      return char === quote || (char === '$' && quote === '`') ? `\\${char}` : char;
    });
}

/** The value of an expression that is one plain literal. */
export function literalValue(expression: string): string | undefined {
  const match = /^\s*(?:"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|`((?:[^`\\$]|\\.)*)`)\s*$/.exec(
    expression,
  );
  return match ? unescapeLiteral(match[1] ?? match[2] ?? match[3] ?? '') : undefined;
}
