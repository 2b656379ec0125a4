/** A script can have HTML's comments too. */
const TRIVIA = /(?:[\s\x85]+|(?:\/\/|#!|<!--|-->).*|\/\*[^]*?\*\/)*/y;

/** Where the next token starts, past white space and comments. */
export function skipTrivia(code: string, from: number): number {
  TRIVIA.lastIndex = from;
  TRIVIA.test(code);
  return TRIVIA.lastIndex;
}
