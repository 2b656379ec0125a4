import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Change } from '../../shared-loc/browser/protocol.ts';
import { isRecord, requireText } from '../../shared-loc/check-options.ts';
import type { SourceFile } from '../../shared-loc/source-file.ts';
import { Document, hashOf, ownerOf } from '../document.ts';
import { rewriteFile } from '../files/rewrite.ts';
import type { Project } from '../project.ts';
import { applyChange } from './plan.ts';

export interface Edited {
  source: SourceFile;
  before: string;
  /** Of the file as it is now. */
  hash: string;
}

/** @param request Unchecked: `{ loc, hash, change }`. */
export async function editTag(project: Project, request: Record<string, unknown>): Promise<Edited> {
  const [stamp, hash, change] = [
    requireText(request, 'loc'),
    requireText(request, 'hash'),
    readChange(request.change),
  ];
  const loc = project.locate(stamp);
  const source = project.sourceFile(loc.file);
  let before = '';
  const after = await rewriteFile(source, (text) => {
    before = requireUnchanged(source, text, hash);
    const document = new Document(source, before, ownerOf(source));
    return applyChange(document, document.tagAt(loc), change, project.options.attribute);
  });
  return { source, before, hash: hashOf(after) };
}

/** Puts back the very bytes, if nothing has changed the file since. */
export async function undoEdit({ source, before, hash }: Edited): Promise<void> {
  await rewriteFile(source, (text) => (requireUnchanged(source, text, hash), before));
}

function requireUnchanged({ file }: SourceFile, text: string | undefined, hash: string): string {
  if (text !== undefined && hashOf(text) === hash) return text;
  throw new LocstampError(
    'CONFLICT',
    `${file} has changed meanwhile, so nothing was written. Pick the element again.`,
  );
}

function readChange(change: unknown): Change {
  const { text, attribute, value } = isRecord(change) ? change : {};
  if (typeof text === 'string' && attribute === undefined) return { text };
  if (
    text === undefined &&
    typeof attribute === 'string' &&
    (typeof value === 'string' || value === null)
  )
    return { attribute, value };
  throw new LocstampError(
    'BAD_ARGUMENT',
    '"change" must be { text } or { attribute, value }, with strings. A null value removes.',
  );
}
