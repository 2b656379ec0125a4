import { digest } from '../shared-loc/digest.ts';

interface Block {
  lang?: string;
  src?: string;
  loc: { start: { offset: number }; end: { offset: number } };
}

/** `parse` of `@vue/compiler-sfc`. */
export type ParseComponent = (
  source: string,
  options: { sourceMap: boolean },
) => { descriptor: Record<'template' | 'script' | 'scriptSetup', Block | null> };

/**
 * Vue's hot update compiles only the blocks that changed, so a block that merely moved would keep
 * its old stamps. This writes each stamped block's position into the text that the update compares.
 * That text is never compiled for the page.
 */
export function markBlockPositions(source: string, parse: ParseComponent): string {
  const { template, script, scriptSetup } = parse(source, { sourceMap: false }).descriptor;
  const marks: { at: number; text: string }[] = [];
  if (template && !template.src) {
    const at = template.loc.start.offset;
    marks.push({ at: at - '>'.length, text: ` at="${layoutHash(source.slice(0, at))}"` });
  }
  for (const block of [script, scriptSetup]) {
    if (!block || block.src || !/^[jt]sx$/.test(block.lang ?? '')) continue;
    // Scripts are compared as syntax trees, so this mark is a statement.
    const at = block.loc.end.offset;
    marks.push({ at, text: `\n;void "${layoutHash(source.slice(0, at))}";` });
  }
  return marks
    .sort((a, b) => b.at - a.at)
    .reduce((text, mark) => text.slice(0, mark.at) + mark.text + text.slice(mark.at), source);
}

/** Changes when something after or in `text` moves, and not when a character is replaced. */
function layoutHash(text: string): string {
  return digest(text.replace(/\S/g, 'x')).toString('hex');
}
