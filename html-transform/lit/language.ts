import type { Language } from '../../shared-loc/language.ts';
import { readLitFlow } from './flow/read-flow.ts';
import { readLitOutline } from './outline.ts';
import { NAMES_LIT } from './packages.ts';
import { readLitToStamp } from './read-tags.ts';

export const lit: Language = {
  extensions: ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx'],
  claims: (code) => NAMES_LIT.test(code),
  read: readLitOutline,
  wrapFlow: readLitFlow,
  modules: { read: readLitToStamp, script: 'plain', clue: NAMES_LIT },
};
