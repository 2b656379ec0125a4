// What following an expression works with, and what it gives.

import type { TextQuery } from '../../shared-loc/browser/text.ts';
import type { Expr, Fn, Words } from '../../shared-loc/flow/expr.ts';
import type { Modules } from './modules.ts';

/** How a piece of code came to run. */
export interface Context {
  /** The first link of the page's chain that can be its component's. */
  link: number;
  /** The calls that we followed into it, innermost first. */
  call?: { fn: Fn; args: Thunk[]; outer: Context };
}

export interface Thunk {
  expr: Expr;
  context: Context;
}

/** What is still to be done with a value: read one of `keys`, or any without them, or call it. */
export type Step = { keys: string[] | undefined } | { args: Thunk[] };

/** As a last step, it asks for the objects themselves, also those that unknown code may hand on. */
export const ITSELF: Step = { keys: [] };

/** An expression that can't be followed further. `computed` stands for what is not known. */
export interface Value extends Thunk {
  /** It is within reach, yet nothing shows that it arrives here. */
  isLoose?: boolean;
  /** The name of the property or prop that holds it, where it was found by a search. */
  key?: string;
  /** It was found among a library's props, where a tag is data, and may never be drawn. */
  isSearched?: boolean;
  /** For an object's key: all of that object's keys. */
  taken?: string[];
  /** For words that are a catalogue's. */
  message?: Message;
}

export interface Message {
  words: Words;
  key: string;
  language?: string;
  /** Its key is a guess. */
  isLoose?: boolean;
  /** Whether the message can give this text, which comes without any whitespace. */
  shows(squeezed: string): boolean;
  /** Whether it has the character at `at` of such a text itself, and no placeholder gives that. */
  writes(squeezed: string, at: number): boolean;
  /** Makes typed text stay text in the message's own syntax, and keeps its placeholders. */
  escape(typed: string): string;
}

export type Page = Pick<TextQuery, 'text' | 'rows' | 'languages' | 'knowsLanguage'>;

/** What a reader of translations can ask. */
export interface Lookup {
  readonly modules: Modules;
  readonly page: Page;
  values(thunk: Thunk, steps?: Step[]): Value[];
}
