import type { Language } from '../shared-loc/language.ts';
import { wholeFileComponent } from '../shared-loc/outline.ts';
import { readAstroFlow } from './flow/read-flow.ts';
import { readAstroTags } from './read-tags.ts';
import { pagesAt } from './routes.ts';
import { astroSyntax } from './syntax.ts';

export const astro: Language = {
  extensions: ['.astro'],
  read: (code, source) => ({
    parts: [{ syntax: astroSyntax, tags: readAstroTags(code, source) }],
    components: [wholeFileComponent(code, source.path)],
  }),
  readFlow: readAstroFlow,
  pagesAt,
  modules: { read: readAstroTags },
};
