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

/** The value of an expression that is one plain literal. */
export function literalValue(expression: string): string | undefined {
  const match = /^\s*(?:"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|`((?:[^`\\$]|\\.)*)`)\s*$/.exec(
    expression,
  );
  return match ? unescapeLiteral(match[1] ?? match[2] ?? match[3] ?? '') : undefined;
}
