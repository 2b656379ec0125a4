import { DOUBLE_BRACES } from '../shared-loc/markup/dialect.ts';
import { markupSyntax } from '../shared-loc/markup/syntax.ts';
import type { Syntax } from '../shared-loc/syntax.ts';

export const vueSyntax = markupSyntax({
  expressions: DOUBLE_BRACES,
  dynamicText: /<[a-z!/]|\{\{/i,
});

/** Only its attributes are read. */
export const pugSyntax: Syntax = {
  ...vueSyntax,
  openingEnd: (_, tag) => tag.end,
  contentRange: () => undefined,
  whyReadOnly: 'Pug templates cannot be edited from the page. Open the file instead.',
};
