const TYPESET: Record<string, string> = {
  '"': '["“”„«»]',
  "'": "['‘’‚]",
  '...': '(?:\\.{3}|…)',
  '---': '(?:---|[—–]-?)',
  '--': '(?:--|[—–])',
};

/** Matches a text as it is written, or as a typographer sets it. It is sticky. */
export function typesetPattern(written: string): RegExp {
  const spell = (marks: string) => TYPESET[marks] ?? `\\${marks}`;
  return new RegExp(written.replace(/\.{3}|-{2,3}|["'\\^$.*+?()[\]{}|]/g, spell), 'y');
}
