import { DOUBLE_BRACES, SINGLE_BRACES, type Dialect } from '../shared-loc/markup/dialect.ts';
import { bracedValue } from '../shared-loc/markup/read.ts';
import { markupSyntax } from '../shared-loc/markup/syntax.ts';
import { refuse, type Entities, type PlacedTag, type Syntax } from '../shared-loc/syntax.ts';
import type { Flavor, PageTag } from './read/page.ts';
import { readText, writeText } from './text.ts';

const IN_BRACES = { expressions: SINGLE_BRACES, dynamicText: /[<{]/, readValue: bracedValue };

/** Of the written tags, whose attributes and raw content reach the host's compiler as they are. */
const DIALECTS: Record<Flavor, Dialect> = {
  plain: { unsafeInText: /[&<>\r\n]/g },
  mdx: IN_BRACES,
  svelte: { ...IN_BRACES, directives: /^[a-z]+:(?!href$)/ },
  vue: {
    expressions: DOUBLE_BRACES,
    dynamicText: /<|\{\{/,
    needsExpression: /\{\{/,
    directives: /^(?:v-|[:@#.])/,
  },
};

const NO_ATTRIBUTES =
  "Markdown's own marks have no attributes. Open the file, and write a tag in their place.";

export function syntaxOf(flavor: Flavor, form: PageTag['form']): Syntax {
  const markup: Syntax = {
    ...markupSyntax(DIALECTS[flavor]),
    contentRange: (_, tag) => contentOf(tag),
    spell: (name) => (flavor === 'mdx' && name === 'class' ? 'className' : undefined),
  };
  if (form === 'raw') return markup;
  // Their converters take a line that starts with a component's tag for HTML.
  const mayBeHtml = form === 'inline' && (flavor === 'vue' || flavor === 'svelte');
  const inline: Syntax = {
    ...markup,
    staticText: (code, tag, entities) => staticText(flavor, code, tag, entities),
    writeText: (text, tag) =>
      isCode(tag) ? writeCode(text, flavor, tag) : writeText(text, flavor, mayBeHtml),
  };
  if (form === 'inline') return inline;
  return {
    ...inline,
    // What a preview marks: the `## ` of a heading, or all of an element that starts with its text.
    openingEnd: (_, tag) => {
      const { start } = contentOf(tag) ?? tag;
      return start > tag.start ? start : tag.end;
    },
    whyNoText: () => NO_ATTRIBUTES,
  };
}

/** This syntax is given to no other tags. */
const own = (tag: PlacedTag) => tag as PlacedTag & PageTag;
const contentOf = (tag: PlacedTag) => own(tag).content;

function isCode(tag: PlacedTag): boolean {
  return own(tag).form === 'marks' && /^(?:code|pre)$/.test(tag.name);
}

function staticText(
  flavor: Flavor,
  code: string,
  tag: PlacedTag,
  entities: Entities,
): string | undefined {
  const content = contentOf(tag);
  if (!content || !own(tag).holdsOnlyText) return undefined;
  const written = code.slice(content.start, content.end);
  return isCode(tag) ? written.trim() : readText(written.trim(), flavor, entities);
}

/** Nothing can be escaped in a code span. */
function writeCode(text: string, flavor: Flavor, tag: PlacedTag): string {
  if (tag.name === 'pre' || tag.parent?.name === 'pre')
    refuse('This is a block of code. Open the file to change it.');
  if (/[`\r\n]/.test(text) || (flavor === 'vue' && text.includes('{{')))
    refuse('In a code span, that would not stay text. Open the file to write it.');
  return text;
}
