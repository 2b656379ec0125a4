import type { Language } from '../shared-loc/language.ts';
import { wholeFileComponent } from '../shared-loc/outline.ts';
import { readPageFlow } from './flow.ts';
import { flavorOf, isLikelyPage, mayBePage } from './project.ts';
import { readPage } from './read/read-page.ts';
import { syntaxOf } from './syntax.ts';

/** It has no `modules`: stamps go into what a host makes of a file, and never into the Markdown. */
export const markdown: Language = {
  extensions: ['.md', '.mdx', '.svx'],
  claims: (_, path) => mayBePage(path),
  isScanned: isLikelyPage,
  read(code, { path }) {
    const { flavor, tags } = readPage(code, flavorOf(path));
    // Where a mark and a written tag start together, the mark's element is the outer one.
    const parts = (['marks', 'inline', 'raw'] as const).map((form) => ({
      syntax: syntaxOf(flavor, form),
      tags: tags.filter((tag) => tag.form === form),
    }));
    return { parts, components: [wholeFileComponent(code, path)] };
  },
  readFlow(flow) {
    const { code, source } = flow;
    if (mayBePage(source.path)) readPageFlow(flow, readPage(code, flavorOf(source.path)));
  },
};
