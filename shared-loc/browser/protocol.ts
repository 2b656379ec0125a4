// What the page and the dev server say to each other. Types only.

import type { Location } from './location.ts';
import type { WrittenText } from './text.ts';

export type Modifier = 'Alt' | 'Control' | 'Meta' | 'Shift';

/** The inspector's options that are plain data, and so can stand in a bundler's config. */
export interface InspectorOptions {
  /** The chord that keeps the inspector on: modifiers, then a key's `code`. @default 'Alt+Shift+KeyC' */
  toggleKey?: string;
  /** The modifier, or pair such as 'Alt+Shift', that turns it on while held. @default 'Alt' */
  holdKey?: Modifier | `${Modifier}+${Modifier}` | false;
  /** What a click on words opens: where they are written, or always their tag. @default 'text' */
  opens?: 'text' | 'tag';
  /** @default 'auto' */
  theme?: 'light' | 'dark' | 'auto';
  /** Opens files by this URL scheme, not through the server. A template has {file}, {line} and {column}. */
  editorUrl?: 'vscode' | 'cursor' | 'jetbrains' | 'zed' | (string & {});
  /** For editor URLs, when the server runs in a container: `{ '/app': '/home/me/shop' }`. */
  pathMap?: Record<string, string>;
  /** In a frame, selections are posted to a parent with one of these origins. */
  parentOrigins?: readonly string[];
  /** Where the routes are, when not on the page's own server: `http://127.0.0.1:7357`. */
  server?: string;
}

/** What an integration tells the overlay that it injects. */
export interface PageSettings extends InspectorOptions {
  attribute?: string;
  /** Absolute, for editor URLs. */
  root?: string;
  edit?: boolean;
  /** Stands for the page's origin where the server cannot know that. */
  key?: string;
  /** Whether the routes are known to be there for this page, so that it can listen from the start. */
  listens?: boolean;
  /** Names the app in each request. It is its root, from a server that compiles it. */
  app?: string;
  /** The URL that the app's script looks for the routes under, whatever `server` says. */
  from?: string;
  /** For a bundle whose dev server has the routes: the other origins that it lets in. */
  origins?: readonly string[];
}

/** In the answer of `GET owns`: a server's tag at a stamp, to hold against an element. */
export interface Claim {
  /** Absolute, with links resolved and forward slashes. */
  path: string;
  /** Tells apart containers that have the same path. */
  machine: string;
  /** The element's name in lower case, if the tag fixes it. */
  element: string | null;
  /** What is written out, and no expression. */
  text: string | null;
  attributes: Record<string, string>;
}

export interface Point {
  line: number;
  column: number;
  /** In UTF-16 units, without a byte-order mark. */
  offset: number;
}

export interface Span {
  start: Point;
  end: Point;
}

export interface SourceAttribute {
  name: string;
  /** Decoded. `null` when it is an expression. */
  value: string | null;
  range: Span;
}

/** The answer of `GET source`. */
export interface TagSource {
  loc: Location;
  name: string;
  range: Span;
  attributes: SourceAttribute[];
  /** Set for an element that can be given none, as one that Markdown's marks make. */
  takesNoAttributes?: true;
  /** Decoded. `null` unless the content is static text alone. */
  text: string | null;
  /** The component that the tag stands in. */
  component: string | null;
  /** The lines around the tag, of which the first is `snippetLine`. */
  snippet: string;
  snippetLine: number;
  /** Where the opening tag stands in `snippet`. */
  snippetMark: [number, number];
  hash: string;
}

/** What a framework tells of a component's tag, which the server traces to the saved file. */
export interface SiteHint {
  /** A path or URL, as a compiler or a source map has it. */
  file: string;
  line?: number;
  /** Starts at 1. It may count the stamps before it on its line. */
  column?: number;
  /** The component's name, which is often the tag's. */
  name?: string;
  /** Which of the file's calls with exactly that name it is, from 0, and how many there are. */
  order?: [nth: number, count: number];
  /** For a call in a Server Component. If the server can trace it, that counts in place of `file`. */
  frame?: StackFrame;
}

/** Where running code made an element. Both numbers start at 1. */
export interface StackFrame {
  url: string;
  line: number;
  column: number;
  /** Whether the file may have changed since. */
  mayHaveMoved?: boolean;
}

/** The answer of `POST sites`, to its `hints`, and to its `locs` and `components` if it has them. */
export interface Places {
  sites: (Location | null)[];
  locs?: (Location | null)[];
  definitions?: (Location | null)[];
}

/** The answer of `GET launch`. */
export interface Launch {
  /** The editor runs, and may still fail. */
  pending: boolean;
  /** The message. Any lines after its first are the editor's stderr. */
  failure?: string;
}

/** A new text for a tag, or a new value for an attribute. `null` removes the attribute. */
export type Change = { text: string } | { attribute: string; value: string | null };

/** An agent's question about one line of source. */
export interface LineQuery {
  file: string;
  line: number;
  /** The line's tags, as `format: 'id'` stamps them. */
  ids: string[];
  /** The names of the component tags on the line. */
  calls: string[];
}

/** An element's words, and where they are written. Redacted and bounded in size. */
export interface WordsReport extends Pick<WrittenText, 'key' | 'language'> {
  text: string;
  /** The attribute that shows them, if no text node does. */
  attribute?: string;
  /** Only when it is sure. It is then the first of `candidates` too. */
  loc: Location | null;
  candidates: Pick<WrittenText, 'loc' | 'kind' | 'value' | 'key' | 'language'>[];
  totalCandidates: number;
}

/** One live element, redacted and bounded in size. */
export interface ElementReport {
  tag: string;
  loc: Location | null;
  /** `false` when `loc` is only a tag around the element. */
  exact: boolean;
  attributes: unknown;
  text: string;
  /** Left out if it shows none, or the server could not be asked. */
  words?: WordsReport;
  box: { x: number; y: number; width: number; height: number };
  styles: Record<string, string>;
  chain: {
    name: string;
    site: Location | null;
    definition?: Location;
    props: unknown;
    state: unknown;
  }[];
  /** How many components stand around it, of which `chain` has the innermost. */
  totalLinks: number;
}

export interface PageReport {
  url: string;
  /** How many elements match, of which `elements` has the first few. */
  total: number;
  elements: ElementReport[];
  /** Why more elements may match than `total` says. */
  incomplete?: string;
}

export interface NotePlace {
  loc: Location | null;
  /** `false` when `loc` is only a tag around the element. Older notes don't tell. */
  exact?: boolean;
}

/** Its own place is its first element's. */
export interface NoteSummary extends NotePlace {
  id: string;
  createdAt: string;
  text: string;
  others?: NotePlace[];
  status: 'open' | 'claimed' | 'answered';
  answer: string | null;
}

export interface NoteList {
  notes: NoteSummary[];
  /** How many are left out, if any. */
  earlier?: number;
  damaged: string[];
}

/** The stamps that a page shows. */
export interface StampCount {
  url: string;
  stamps: number;
  /** How many files they name, of which `samples` has the first few. */
  files: number;
  samples: string[];
  /** Values of the attribute that name no file: IDs, or the app's own. */
  others: number;
}

export type PageEvent =
  | { type: 'inspect'; id: string; query: LineQuery }
  | { type: 'count'; id: string }
  | { type: 'notes'; list: NoteList };

/** A page's answer to an `inspect` or a `count` event. */
export interface PageAnswer {
  id: string;
  report: PageReport | StampCount;
}

/** The answer of `GET link`, which a page asks before it opens its WebSocket. */
export interface LinkOffer {
  /** Names the routes that the socket is for, since one server can hold several sets. */
  id: string;
  allowed: boolean;
  /** Whether the host's own client reloads the page, or tells it, after a restart. */
  hostReturns: boolean;
}

/** What a page knows of a component, for the server to find its source. */
export interface ComponentQuery {
  name: string;
  /** Its own file, where the framework tells that. */
  file?: string;
  /** The files of the stamps in and around it, innermost first. */
  near: string[];
}

/** A component's stories files, or `null` when it is not the user's own. */
export type StoryStatus = string[] | null;

/** A prop's value, as much of it as can be written as source. */
export type Captured =
  | string
  | number
  | boolean
  | null
  | { kind: 'word'; text: string }
  | { kind: 'date'; iso: string }
  | { kind: 'function' }
  | { kind: 'array'; items: Captured[] }
  | { kind: 'object'; entries: [string, Captured][] }
  | {
      kind: 'jsx';
      name: string;
      isComponent: boolean;
      props: [string, Captured][];
      children: Captured[];
    }
  | { kind: 'omitted'; reason: string };

export interface StoryRequest {
  component: ComponentQuery;
  name: string;
  args: [string, Captured][];
  providers: string[];
  /** The file of the component's tag, whose imports tell where its children come from. */
  caller?: string;
}

export interface CreatedStory {
  name: string;
  loc: Location;
  omitted: string[];
}
