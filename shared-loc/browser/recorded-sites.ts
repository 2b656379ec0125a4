// What stamped modules record of React's calls as they run, and where the inspector finds it.

/** The name of the function that a stamped module gains. */
export const RECORDER = '__locstampSites';

/** For `Symbol.for`, on the global object. */
export const SITES = 'locstamp.sites';

/** A tag's site and name, and then the way to its element from its root's. */
export type Recorded = [site: string, name: string, ...way: number[]];

/** A file's tags, by the key of the JSX expression that holds them. */
export type SiteTable = Record<string, Recorded[]>;

/** Names a tag in a way that outlasts a hot update, if its expression's text does. */
export type Mark = [file: string, key: string, nth: number];

export interface RecordedSites {
  /** Each file's, as it last ran. */
  tables: Map<string, SiteTable>;
  /** By an element's props, and in React 18 also by its `_source`. */
  marks: WeakMap<object, Mark>;
  /** What each fiber made in its last render. What no fiber made stands under this very object. */
  made: WeakMap<object, { props: unknown; state: unknown; roots: Map<unknown, unknown> }>;
}
