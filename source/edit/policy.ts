// What an edit may set. It writes text and plain attributes, and never anything that runs.

import { decodeHTML } from 'entities/decode';
import { refuse, type PlacedTag } from '../../shared-loc/syntax.ts';

const PLAIN_NAME = /^(?:(?:xlink|xml):)?[a-z][a-z\d_-]*$/i;
const CODE_NAME =
  /^(?:on|v-|bind(?:on)?-|let-|ref-|i18n(?:-|$)|use-|x-on|hx-on)|^(?:ref|key|is|this|slot|children|ng(?:NonBindable|ProjectAs|SkipHydration|PreserveWhitespaces)|(?:dangerouslySet)?(?:inner|outer)(?:HTML|Text)|textContent)$/i;
const URL_NAME =
  /^(?:xlink:?)?href$|src(?:set)?$|action$|^(?:data|poster|ping|cite|background|to|from|by|values|codebase)$/i;
const SCRIPT_URL = /(?:^|[,;])(?:javascript|vbscript|livescript):/i;
const HARMLESS_DATA =
  /^data:(?:image\/(?!svg)|video\/|audio\/|font\/|text\/(?:plain|vtt|csv)\b|[,;])/i;
const SCRIPT_IN_HTML =
  /<\s*\/?\s*(?:script|object|embed|meta|base)\b|["'\s/](?:on[a-z]+|srcdoc)\s*=/i;
const CODE_TAG = /^(?:svg:)?(?:script|style|base|svelte:options)$/i;

export function checkEditable(tag: PlacedTag, typed: string | null): void {
  if (tag.syntax.whyReadOnly) refuse(tag.syntax.whyReadOnly);
  if (CODE_TAG.test(tag.name))
    refuse(`<${tag.name}> holds or loads code. Open the file to change it.`);
  if (typed !== null) checkCharacters(typed);
}

export function checkCharacters(typed: string): void {
  if (/\0|\p{Surrogate}/u.test(typed))
    refuse('The text holds a NUL or half a character, which HTML cannot show.');
}

/** A string can go anywhere, so also into a link that no look-up has seen. */
export function checkString(typed: string): void {
  const url = withoutBlanks(typed);
  const isData = /^data:[\w+.-]+\/[\w+.-]+[;,]/i.test(url) && !HARMLESS_DATA.test(url);
  if (isData || /^(?:java|vb|live)script:/i.test(url))
    refuse('As a link, that text would run a script. Open the file to write it.');
}

export function checkAttribute(
  tag: PlacedTag,
  name: string,
  value: string | null,
  stampAttribute: string,
): void {
  if (!PLAIN_NAME.test(name) || CODE_NAME.test(name)) {
    refuse(
      `"${name}" is not a plain attribute. Handlers, bindings and directives are set in the editor.`,
    );
  }
  if (name.toLowerCase() === stampAttribute)
    refuse(`"${name}" is the stamp, which locstamp writes itself.`);
  if (value === null) return;
  const whyNoText = tag.syntax.whyNoText?.(name);
  if (whyNoText) refuse(whyNoText);
  if (/^srcdoc$/i.test(name) ? htmlRunsScript(value) : urlRunsScript(tag, name, value)) {
    refuse(`That value of "${name}" could run a script.`);
  }
}

function urlRunsScript(tag: PlacedTag, name: string, value: string): boolean {
  const url = withoutBlanks(value);
  // A component or custom element can pass any prop on as a URL.
  const takesAnyName = tag.kind !== 'element' || tag.name.includes('-');
  if (!URL_NAME.test(name)) return takesAnyName && /^(?:java|vb)script:/i.test(url);
  // As an image, an SVG runs no script.
  const isImage = /^(?:img|image|source|video)$/i.test(tag.name) && /^data:image\//i.test(url);
  return SCRIPT_URL.test(url) || (/^data:/i.test(url) && !HARMLESS_DATA.test(url) && !isImage);
}

function htmlRunsScript(html: string): boolean {
  return (
    SCRIPT_IN_HTML.test(html) ||
    /[="';](?:(?:java|vb)script:|data:(?!image\/(?!svg)))/i.test(withoutBlanks(decodeHTML(html)))
  );
}

/** Browsers skip these in a URL's scheme. */
function withoutBlanks(text: string): string {
  return text.replace(/[\s\p{Cc}]/gu, '');
}
