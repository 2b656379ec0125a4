// A file can quote markup without rendering it. These functions blank the `<` of what is quoted,
// which keeps every offset. Blanking too much costs a stamp, and too little could give a wrong one.

// Once begun, these cannot fail. A failure would be tried again from each later character.
const COMMENT = /<!--[^]*?(?:-->|$)|\{\s*\/\*[^]*?(?:\*\/|$)/;
const BLOCK = /<(?<block>script|style)[\s>][^]*?(?:<\/\k<block>|$)/;
/** MDX compiles a sample to such a string. */
const STRING = /\{"(?:[^"\\\n]|\\.)*/;
const ESCAPE = /\\[<`\\]/;
/** It can go over lines, but not past its paragraph. */
const CODE_SPAN = /(?<!`)(?<ticks>`+)(?!`)(?:[^\n]|\n(?![ \t\r]*\n))*?(?<!`)\k<ticks>(?!`)/;

const anyOf = (...patterns: RegExp[]) =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'g');
const IN_ANY_FILE = anyOf(COMMENT);
const IN_CONVERTED = anyOf(COMMENT, BLOCK, STRING);
const IN_MARKDOWN = anyOf(COMMENT, BLOCK, STRING, ESCAPE, CODE_SPAN);

const FRONT_MATTER = /^\uFEFF?(---|\+\+\+)\w*[ \t]*\r?\n[^]*?\n\1/;
/** The marks of quotes and lists, and the indentation, that a line begins with. */
const MARGIN = /^(?:[ \t>\uFEFF]|(?:[-+*]|\d+[.)])[ \t])*/;
const FENCE = /^(?:`{3,}(?!.*`)|~{3,})/;
/** No paragraph or HTML goes on after an empty line, a heading or a rule. */
const ENDS_BLOCK = /^(?:#|[-=*_:\s]*$|:::)/;
/** As markdown-it writes one. MDX and mdsvex don't, and they have no indented code. */
const CODE_BLOCK = /<pre\b[^<>]*><code\b/;

const blank = (text: string) => text.replaceAll('<', ' ');

export function isMarkdown(path: string): boolean {
  return /\.(?:mdx?|markdown|svx)$/i.test(path);
}

/**
 * A saved file without the tags in its comments, and in Markdown's samples and front matter.
 * @param converted What was made of it, which shows whether indented lines can be code.
 */
export function unquoteSaved(text: string, path: string, converted = ''): string {
  if (!isMarkdown(path)) return text.replace(IN_ANY_FILE, blank);
  const mayIndent = converted !== text && CODE_BLOCK.test(converted);
  return blankCodeBlocks(text.replace(FRONT_MATTER, blank), mayIndent).replace(IN_MARKDOWN, blank);
}

/** The same for what another tool made of that file, so that both count a tag's copies alike. */
export function unquoteConverted(code: string, path: string): string {
  return code.replace(isMarkdown(path) ? IN_CONVERTED : IN_ANY_FILE, blank);
}

interface Line {
  margin: string;
  rest: string;
}

function blankCodeBlocks(text: string, mayIndent: boolean): string {
  let opening: Line | undefined;
  let startsBlock = true;
  const lines = text.split('\n').map((whole) => {
    const margin = MARGIN.exec(whole)?.[0] ?? '';
    const line = { margin, rest: whole.slice(margin.length) };
    if (opening && depthOf(line) < depthOf(opening)) opening = undefined;
    const isFenced = !!opening || FENCE.test(line.rest);
    if (opening) opening = closes(line, opening) ? undefined : opening;
    else if (isFenced) opening = line;
    const isCode = isFenced || (mayIndent && startsBlock && / {4}|\t/.test(margin));
    startsBlock = isCode || ENDS_BLOCK.test(line.rest);
    // A fence's backticks must not start a span.
    return isCode ? whole.replace(/[<`{]/g, ' ') : whole;
  });
  return lines.join('\n');
}

/** How many quotes a line stands in. */
function depthOf({ margin }: Line): number {
  return margin.split('>').length - 1;
}

function closes(line: Line, opening: Line): boolean {
  const fence = FENCE.exec(opening.rest)?.[0] ?? '';
  return (
    line.rest.startsWith(fence) &&
    /^(?:`+|~+)\s*$/.test(line.rest) &&
    /^[\s>]*$/.test(line.margin) &&
    depthOf(line) === depthOf(opening) &&
    line.margin.length < opening.margin.length + 4
  );
}
