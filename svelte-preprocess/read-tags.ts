import type { SourceFile } from '../shared-loc/source-file.ts';
import { nest, type Tag } from '../shared-loc/tag.ts';
import { markXml } from '../shared-loc/xml.ts';
import { parseTags } from './parse-tags.ts';
import { scanTags } from './scan-tags.ts';

export function readSvelteTags(code: string, { path }: SourceFile): Tag[] {
  const tags = nest(scanTags(code) ?? parseTags(code, path));
  markXml(tags);
  return tags;
}
