import type { Stamper } from '../shared-loc/stamper.ts';
import { HandedPage } from './handed-page.ts';
import { stampTree } from './stamp-tree.ts';

/** Fits unified's `Transformer` of any version, without our types needing unified. */
export type Transformer = (tree: object, file: object) => undefined;

/** mdsvex has a name of its own for the path. */
interface File {
  path?: string;
  filename?: string;
  toString(): string;
}

export function createTransformer(stamper: Stamper, inDevelopment: () => boolean): Transformer {
  return (tree, anyFile) => {
    const file = anyFile as File;
    const page = HandedPage.open(
      stamper,
      file.path ?? file.filename,
      String(file),
      inDevelopment(),
    );
    if (page) stampTree(tree, page);
  };
}
