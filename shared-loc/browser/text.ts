// What the page and the dev server say to each other about words. Types only.

import type { Location } from './location.ts';

/** Words that a page shows, with all that it knows of how they got there. */
export interface TextQuery {
  /** All of an element's own text nodes together, or one attribute's value. */
  text: string;
  /** The offset in `text` of the character that is meant. */
  at: number;
  /** The attribute that shows the words, if no text node does. */
  attribute?: string;
  /** The element's name. */
  tag: string;
  /** As `inspect` gives them. */
  loc: Location | null;
  exact: boolean;
  /** Whether `loc` is the element's own tag, and not a call. */
  isOwn: boolean;
  /** Innermost first. */
  chain: TextLink[];
  /** The stamps of the element and of those around it, innermost first. */
  around?: string[];
  /** Of the page's URL. */
  path?: string;
  /** Whether another element of the page has the same text. */
  isRepeated: boolean;
  /** The items of the lists around the element, if the words stand in them. */
  rows?: RunningRow[];
  /** What the page may be shown in, likeliest first. */
  languages: string[];
  /** Whether they are the running library's own, in the order in which it tries them. */
  knowsLanguage?: boolean;
}

/** An object's strings and numbers, by their keys. */
export type RunningRow = Record<string, string>;

export interface TextLink {
  name: string;
  site: Location | null;
  /** The component's own file, as its framework names it. */
  file?: string;
  /** For a custom element: the names of the classes that it extends. */
  bases?: string[];
  /** For the call at `loc`: the running props in which the words stand, however deep. */
  holders?: string[];
}

/** One string or text in the user's files. */
export interface WrittenText {
  /** Of its first character, inside any quotes. */
  loc: Location;
  /** As it reads there, placeholders included. */
  value: string;
  kind: 'text' | 'attribute' | 'string' | 'message';
  /** A message's. */
  key?: string;
  language?: string;
  /** Source to show, as in `TagSource`. Of a data file, that is no more than the string. */
  snippet: string;
  snippetLine: number;
  snippetMark: [number, number];
  /** Of the file, for an edit. */
  hash: string;
}

/** One answer of `POST texts`. */
export interface TextPlaces {
  /** Only when it is sure. It is then the first of `candidates` too. */
  written: WrittenText | null;
  candidates: WrittenText[];
}

/** The answer of `POST classes`, whose query has an element's classes as its `text`. */
export interface ClassPlaces {
  /** The written strings whose classes the element has. */
  strings: WrittenClasses[];
  /** A call that sets no class yet, although its component takes one. */
  caller: { loc: Location; name: string; hash: string } | null;
}

export interface WrittenClasses extends WrittenText {
  /** Whether it is an object's key, which a condition turns on and off. */
  isKey: boolean;
}
