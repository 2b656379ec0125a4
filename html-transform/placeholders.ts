import type { Range } from '../shared-loc/tag.ts';

/** Of lodash and EJS; of Handlebars, Nunjucks and Vue; of Vite and Create React App; of SvelteKit. */
const PLACEHOLDER = /<%[^]*?%>|\{\{[^]*?}}|%[A-Z_][A-Z\d_]*%|%sveltekit\.[\w.]+%/g;

/** What a host fills in before it serves a page. */
export function findPlaceholders(code: string): Range[] {
  return [...code.matchAll(PLACEHOLDER)].map(({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
  }));
}
