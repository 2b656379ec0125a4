import { VUE_PACKAGES } from '../shared-loc/jsx/packages.ts';
import { SINGLE_BRACES } from '../shared-loc/markup/dialect.ts';
import { bracedValue } from '../shared-loc/markup/read.ts';
import { markupSyntax } from '../shared-loc/markup/syntax.ts';
import { htmlName, type Syntax } from '../shared-loc/syntax.ts';

/** React's spelling of the attributes that people edit. */
const REACT_NAMES = [
  'className',
  'htmlFor',
  'srcSet',
  'srcDoc',
  'tabIndex',
  'colSpan',
  'rowSpan',
  'maxLength',
  'readOnly',
  'autoComplete',
  'dateTime',
];
const HTML_NAMED_JSX = new RegExp(
  `["'](?:${['solid-js', 'preact', ...VUE_PACKAGES].join('|')})["'/]|\\sclass=`,
);

export const jsxSyntax: Syntax = {
  ...markupSyntax({
    expressions: SINGLE_BRACES,
    dynamicText: /[<{]/,
    alwaysFolds: true,
    readText: (trimmed, entities) =>
      entities.strictly(trimmed.replace(/[ \t]*[\r\n][ \t\r\n]*/g, ' ')),
    readValue: (inner, quote, entities) =>
      quote ? { quote, value: entities.strictly(inner) } : bracedValue(inner, quote, entities),
  }),
  spell: (name, code) =>
    HTML_NAMED_JSX.test(code)
      ? undefined
      : REACT_NAMES.find((each) => htmlName(each) === htmlName(name)),
  whyNoText: (name) =>
    name === 'style' ? 'In JSX, "style" takes an object, not text.' : undefined,
};
