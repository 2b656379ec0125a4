import type { Flow } from './flow/flow.ts';
import type { Outline, Part } from './outline.ts';
import type { SourceFile } from './source-file.ts';
import type { Reader } from './stamp-text.ts';

/**
 * All that is special about one kind of source file. Each compiler's folder has one, and
 * `source/languages.ts` lists them. Bundlers load that list, so a parser must load on first use.
 */
export interface Language {
  /** Of its own files, with the dot. Languages can share one, and then each reads its own tags. */
  extensions: readonly string[];
  /** Whether a file with one of `extensions` has anything for it. A quick test, with no parse. */
  claims?(code: string, path: string): boolean;
  /** Set when its files are what an app is put into. Their stamps don't show that components get theirs. */
  arePages?: boolean;
  /** Whether a scan of the folder lists a file. By default it does. */
  isScanned?(path: string): boolean;
  /** The file's tags and components, with the `Syntax` that reads and writes their texts. */
  read(code: string, source: SourceFile): Outline;
  /** Fills in what the file computes, by which words are traced. It is asked whatever `claims` says. */
  readFlow?(flow: Flow): void;
  /** For one that stands inside other languages' scripts: its work around their `readFlow`. */
  wrapFlow?(flow: Flow, readFile: () => void): void;
  /**
   * For a language whose components run on the server, and so leave no chain in the page: the files
   * that can have rendered a URL's path. Props are followed down from there.
   */
  pagesAt?(path: string, root: string): string[];
  /** For a language whose stamps bundlers splice into the text. */
  modules?: Modules;
  /** For a language of which bundlers cut out blocks, as modules with a query. */
  blocks?: { query: RegExp; read: Reader };
  /** For a language whose components can keep their markup in another file. */
  templates?: Templates;
  /** For a language that Storybook renders. */
  stories?: Stories;
}

export interface Modules {
  /** Reads only what bears on stamps, since every module with one of `extensions` comes by. */
  read: Reader;
  /** Set when the files are scripts, which need no compiler of their own: with JSX, or without. */
  script?: 'jsx' | 'plain';
  /**
   * For a language that few files with its extensions hold: all of those match. Any other is passed
   * over as if its extension were unknown. Turbopack tests it too, with Rust's engine.
   */
  clue?: RegExp;
}

export interface Templates {
  extensions: readonly string[];
  read(code: string, source: SourceFile): Part;
  /** For one whose component is not known. A known one reads it, by `Flow.templateFiles`. */
  readFlow?(flow: Flow): void;
  /** Whether it reads a template that no component is known to name. The first in the list does. */
  adopts(path: string): boolean;
  /** Whether a scan lists such a template. */
  isScanned?(path: string): boolean;
}

export interface Stories {
  /** Under `@storybook/`, by preference: a framework's package, else the renderer's, which is last. */
  packages: readonly string[];
  /** Whether a component's stories are TypeScript. */
  isTyped(component: { path: string; code: string; hasTsconfig: boolean }): boolean;
  hasJsx?: boolean;
  /** Whether `Meta` takes the component itself, and not `typeof` it. */
  isClass?: boolean;
  /** Of stories that are written in the language itself. They are listed, and never added to. */
  extension?: string;
}

/** `Stories.isTyped` for a component that has its script in a block. */
export const hasTypedScript: Stories['isTyped'] = ({ code, hasTsconfig }) =>
  hasTsconfig || /<script[^>]*\slang=["']tsx?["']/.test(code);
