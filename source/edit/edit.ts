import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Change } from '../../shared-loc/browser/protocol.ts';
import { isRecord, requireText } from '../../shared-loc/check-options.ts';
import type { SourceFile } from '../../shared-loc/source-file.ts';
import { Document, hashOf, ownerOf } from '../document.ts';
import { rewriteFile } from '../files/rewrite.ts';
import type { Project } from '../project.ts';
import { checkNotHtml } from './as-html.ts';
import { applyChange } from './plan.ts';
import { applyText } from './words.ts';

export interface Edited {
  source: SourceFile;
  before: string;
  /** Of the file as it is now. */
  hash: string;
}

/** @param request Unchecked: `{ loc, hash, change }`, and `tag` where several start at `loc`. */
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
    const tag = document.tagAt(loc, request.tag);
    return applyChange(document, tag, change, project.options.attribute);
  });
  return { source, before, hash: hashOf(after) };
}

/** @param request Unchecked: `{ written, hash, change: { text } }`. */
export async function editWords(
  project: Project,
  request: Record<string, unknown>,
): Promise<Edited> {
  const [stamp, hash, change] = [
    requireText(request, 'written'),
    requireText(request, 'hash'),
    readChange(request.change),
  ];
  if (!('text' in change))
    throw new LocstampError('BAD_ARGUMENT', 'With "written", "change" must be { text }.');
  const { match } = project.shownTexts.at(project.locate(stamp)) ?? {};
  if (!match)
    throw new LocstampError(
      'FORBIDDEN',
      `No look-up has given out words at ${stamp}, or the file has changed since. Pick them again.`,
    );
  const { code } = match.words.flow;
  // Since the look-up, the path can have become a link to a file that is not ours to change.
  const source = project.shownFile(match.words.flow.source.file);
  if (source.path !== match.words.flow.source.path)
    throw new LocstampError(
      'FORBIDDEN',
      `${source.file} leads to another file than at the look-up. Pick the words again.`,
    );
  // The remembered range is true only of the text that it was found in.
  requireUnchanged(source, code, hash);
  checkNotHtml(project, match.words, change.text);
  const after = await rewriteFile(source, (text) => {
    requireUnchanged(source, text, hash);
    return applyText(match, change.text, project.options.attribute);
  });
  return { source, before: code, hash: hashOf(after) };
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
