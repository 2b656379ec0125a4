import type { Language } from '../shared-loc/language.ts';
import { readPageFlow } from './flow.ts';
import { isPage, readPageTags } from './read-tags.ts';
import { pageSyntax } from './syntax.ts';

/** It has no `modules`: a page is stamped as its host serves it, and imported HTML stays a string. */
export const html: Language = {
  extensions: ['.html', '.htm', '.ejs', '.hbs'],
  claims: isPage,
  arePages: true,
  read: (code, source) => ({
    parts: [{ syntax: pageSyntax, tags: readPageTags(code, source) }],
    components: [],
  }),
  readFlow: readPageFlow,
};
