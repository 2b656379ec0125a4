import { NO_EDITOR_FOUND, type EditorChoice } from '../../dev-server/editor/choose.ts';
import type { Finding } from './finding.ts';

export function checkEditor(editor: EditorChoice | null | undefined, editorUrl?: string): Finding {
  if (editorUrl)
    return ['ok', `Files open by a link for "${editorUrl}", because "editorUrl" is set.`];
  if (!editor) return ['note', `Alt+click offers links instead of opening. ${NO_EDITOR_FOUND}`];
  const { command, why, problem, advice, getsLine } = editor;
  if (problem)
    return ['problem', `The editor "${command}" would run, because ${why}. ${problem} ${advice}`];
  const opens = `Files open in ${command}, because ${why}.`;
  return getsLine
    ? ['ok', opens]
    : [
        'note',
        `${opens} It is not told the line. Give it a template in "editor", with {file} and {line}.`,
      ];
}
