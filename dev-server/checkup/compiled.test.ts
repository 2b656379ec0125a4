import { expect, test } from '@jest/globals';
import { Stamper } from '../../shared-loc/stamper.ts';
import { MOST_TALLIED } from '../../shared-loc/tally.ts';
import { findDocument } from '../../source/sites.ts';
import { stampJsx } from '../../swc-transform/index.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { captureWarnings } from '../../test-fixtures/support/warnings.ts';
import { Service } from '../service.ts';
import { compiledBy } from './compiled.ts';

const scratch = useScratch();

function start() {
  const root = scratch({ 'A.jsx': '<p />', 'B.jsx': '<p />' });
  const service = new Service({ root, exclude: 'B.jsx' }, { name: 'Vite' });
  const compile = (code: string) => stampJsx(code, `${root}/A.jsx`, { root });
  return { root, service, compile };
}

test('a second hook does not take a file out of the count, and a syntax error does', async () => {
  const { service, compile } = start();
  compile(compile('<p />')!.code);
  expect(compiledBy(service)).toMatchObject({ stamped: 1, skipped: [], warnings: [] });
  await captureWarnings(() => compile('<p>'));
  expect(compiledBy(service)).toMatchObject({
    stamped: 0,
    warnings: [expect.stringMatching(/^A/)],
  });
  compile('<p />');
  expect(compiledBy(service)).toMatchObject({ stamped: 1, warnings: [] });
});

test("a server counts neither an earlier server's files nor another app's", () => {
  const { root, compile } = start();
  compile('<p />');
  const restarted = new Service({ root });
  start().compile('<p />');
  expect(compiledBy(restarted)).toMatchObject({ stamped: 0, unstamped: 0 });
});

test("the routes' own reading is no compiling", () => {
  const { root, service } = start();
  const { source, code, tags } = findDocument(service.project, 'A.jsx')!;
  expect(findDocument(service.project, 'B.jsx')).toBeUndefined();
  expect(new Stamper({ root }).stamps(source, code, tags)).toHaveLength(1);
  expect(compiledBy(service)).toMatchObject({ stamped: 0, unstamped: 0 });
});

test('the tally is bounded, and says when it is cut short', () => {
  const { root, service } = start();
  const stamper = new Stamper({ root, exclude: /./ });
  for (let index = 0; index <= MOST_TALLIED; index++) stamper.accept(`${root}/${index}.jsx`);
  const { unstamped, skipped, isAll, isCut } = compiledBy(service);
  expect(unstamped).toBeLessThanOrEqual(MOST_TALLIED);
  expect([skipped[0]!.files.length, isAll, isCut]).toEqual([50, false, true]);
});
