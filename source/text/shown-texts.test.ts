import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { useWords } from '../../test-fixtures/support/words.ts';
import { locateWords } from './locate.ts';

const locate = useWords();

test("only the places given out for a file's latest version are remembered", () => {
  const { project, query, matches } = locate(
    { 'a.jsx': `import list from './d.json'; §<p>{list[0]}</p>`, 'd.json': '["Tea", "Cake"]' },
    'Tea',
  );
  const { shownTexts } = project;
  const tea = { file: 'd.json', line: 1, column: 3 };
  expect(shownTexts.at(tea)).toBeUndefined();

  const { hash } = shownTexts.giveOut(matches[0]!);
  expect(shownTexts.at(tea)?.hash).toBe(hash);
  expect(shownTexts.at(tea)?.match.words.value).toBe('Tea');
  expect(shownTexts.at({ ...tea, column: 10 })).toBeUndefined();

  writeFileSync(join(project.root, 'd.json'), '\n["Tea", "Cake"]');
  const moved = shownTexts.giveOut(locateWords(project, query).matches[0]!);
  expect(shownTexts.at({ ...tea, line: 2 })?.hash).toBe(moved.hash);
  expect(shownTexts.at(tea)).toBeUndefined();
});
