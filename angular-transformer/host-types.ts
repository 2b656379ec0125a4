// The published types import nothing from TypeScript: its types are tied to one copy of it, and a
// workspace may hold several, or none where locstamp can see it.

/** Fits `ts.TransformerFactory<ts.SourceFile>`. */
export type Transformer = (
  context: object,
) => <File extends { fileName: string }>(file: File) => File;

/** What `ts.createCompilerHost` and Angular's `createCompilerHost` give. */
export interface CompilerHost {
  readFile(fileName: string): string | undefined;
  getSourceFile(fileName: string, ...rest: never[]): { text: string } | undefined;
}
