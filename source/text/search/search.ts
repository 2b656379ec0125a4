// Finds words anywhere in a project, with no page to start from. Only a file that may have them is parsed.

import { plainText, type Words } from '../../../shared-loc/flow/expr.ts';
import type { Flow } from '../../../shared-loc/flow/flow.ts';
import { isSetting } from '../../config-files.ts';
import type { Failure } from '../../manifest/scan.ts';
import type { CatalogueFile } from '../messages/files.ts';
import { Modules, type TextProject } from '../modules.ts';
import { filesWithWords } from './files.ts';
import { messagesIn, type MessageName } from './messages.ts';

const CAUSES = 'Check its syntax and size, and that its compiler is installed.';

export interface Hit {
  words: Words;
  /** Whether it has the wanted words and no others. */
  isWhole: boolean;
  /** The prop or attribute whose value it is. */
  prop?: string;
  message?: MessageName;
}

/**
 * Gives something for each file, so that the caller can pause between any two.
 * @param sources The paths of the project's source files.
 */
export function* searchWords(
  project: TextProject,
  sources: string[],
  text: string,
): Generator<Hit[] | Failure> {
  const modules = new Modules(project);
  const wanted = plain(text);
  const clue = clueIn(wanted);
  for (const { path, file, code, catalogue } of filesWithWords(sources, modules)) {
    const mayHave = code.toLowerCase().includes(clue);
    const flow = mayHave ? modules.open(path) : undefined;
    if (mayHave && !flow) yield { file, message: `${file} was not searched for words. ${CAUSES}` };
    else yield flow ? hitsIn(flow, wanted, catalogue) : [];
  }
}

function hitsIn(flow: Flow, wanted: string, catalogue: CatalogueFile | undefined): Hit[] {
  const found = flow.words.filter(
    (words) => plain(words.value).includes(wanted) && !isSetting(words),
  );
  if (found.length === 0) return [];
  const props = propsIn(flow);
  const messages = catalogue && messagesIn(flow, catalogue);
  // A reader can meet an expression twice.
  return [...new Map(found.map((words) => [words.start, words])).values()]
    .sort((a, b) => a.start - b.start)
    .map((words) => ({
      words,
      isWhole: plain(words.value) === wanted,
      prop: props.get(words.start),
      message: messages?.get(words.start),
    }));
}

function plain(text: string): string {
  return text.replace(/\s+/g, ' ').trim().toLowerCase();
}

/** What a file with these words has as it is. Any other character can be written as an escape. */
function clueIn(wanted: string): string {
  return (wanted.match(/[a-z\d]+/g) ?? []).reduce((a, b) => (b.length > a.length ? b : a), '');
}

/** By the offsets of their values. */
function propsIn({ tags }: Flow): Map<number, string | undefined> {
  const entries = [...tags.values()].flatMap(({ props }) => props.entries);
  return new Map(
    entries.flatMap(({ key, value }) =>
      value.kind === 'words' && value.form !== 'content' && plainText(key) !== 'children'
        ? [[value.start, plainText(key)]]
        : [],
    ),
  );
}
