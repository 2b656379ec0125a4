import { readHtmlTags, type HtmlTag } from './parse.ts';
import { findPlaceholders } from './placeholders.ts';

export function readPageTags(code: string): HtmlTag[] {
  return readHtmlTags(code, { holes: findPlaceholders(code) });
}
