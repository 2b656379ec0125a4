// A general source map library costs as much as the parse. Insertions that add no line need only
// one pass, in which the generated and the original column advance together.

export interface Insertion {
  at: number;
  /** Holds no line end, unless it comes after all the text. */
  text: string;
}

const DIGITS = Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const ZERO = 65;
const COMMA = 44;
const SEMICOLON = 59;
const LF = 10;
const CR = 13;
/** Three numbers of up to seven digits, one zero and a comma. */
const LONGEST_SEGMENT = 23;

/** Large enough for most files, which then allocate nothing but their result. */
const SCRATCH = Buffer.allocUnsafe(1 << 17);

const [SPACE, WORD, MARK, LINE_END] = [0, 1, 2, 3];
const ASCII_KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  if (code === LF || code === CR) return LINE_END;
  return code <= 32 ? SPACE : /\w/.test(String.fromCharCode(code)) ? WORD : MARK;
});

/**
 * The `mappings` of a map with a segment for every word and every mark of `code`.
 * @param insertions In the order of the text.
 */
export function encodeMappings(code: string, insertions: Insertion[]): string {
  let out = SCRATCH;
  let size = 0;
  let next = 0;
  let nextAt = insertions[0]?.at ?? -1;
  // What has passed since the last segment.
  let generated = 0;
  let lines = 0;
  let lastColumn = 0;
  let lineStart = 0;
  let lineIsEmpty = true;
  let previous = SPACE;

  for (let at = 0; at < code.length; at++, generated++) {
    while (at === nextAt) {
      generated += (insertions[next++] as Insertion).text.length;
      nextAt = insertions[next]?.at ?? -1;
    }
    const char = code.charCodeAt(at);
    const kind = char < 128 ? (ASCII_KINDS[char] as number) : kindOfNonAscii(char);
    const continues = kind === SPACE || (kind === previous && kind !== MARK && kind !== LINE_END);
    previous = kind;
    if (continues) continue;
    if (size + LONGEST_SEGMENT > out.length) out = Buffer.concat([out], out.length * 2);

    if (kind === LINE_END) {
      if (char === CR && code.charCodeAt(at + 1) === LF) continue;
      out[size++] = SEMICOLON;
      lines++;
      lineStart = at + 1;
      lineIsEmpty = true;
      generated = -1;
      continue;
    }
    if (!lineIsEmpty) out[size++] = COMMA;
    size = writeNumber(out, size, generated);
    out[size++] = ZERO;
    size = writeNumber(out, size, lines);
    size = writeNumber(out, size, at - lineStart - lastColumn);
    lastColumn = at - lineStart;
    lineIsEmpty = false;
    generated = lines = 0;
  }
  return out.toString('latin1', 0, size);
}

/** Source maps end lines where JavaScript does. Other text is a kind of its own, beside words. */
function kindOfNonAscii(char: number): number {
  return char === 0x2028 || char === 0x2029 ? LINE_END : -1;
}

/** Base64 VLQ: the sign in the lowest bit, then five bits a digit. */
function writeNumber(out: Buffer, size: number, value: number): number {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  for (; rest > 31; rest >>>= 5) out[size++] = DIGITS[(rest & 31) | 32] as number;
  out[size++] = DIGITS[rest] as number;
  return size;
}
