// A string that a page shows as text can reach `innerHTML` somewhere else, where markup would run.

import { basename } from 'node:path';
import type { TextLink } from '../../shared-loc/browser/text.ts';
import type { Expr, Words } from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import { positionsIn } from '../../shared-loc/positions.ts';
import { refuse } from '../../shared-loc/syntax.ts';
import { walk } from '../manifest/walk.ts';
import { Modules, type TextProject } from '../text/modules.ts';
import { everythingIn } from '../text/reach.ts';
import { Tracer } from '../text/trace.ts';
import type { Value } from '../text/values.ts';

const MARKUP = /<[a-z!/?][^>]*>?|<$|&#?\w+;/gi;
/** A quick test that spares a file the parse. */
const MAY_SET_HTML = /(?:inner|outer|[-@:])html\b|srcdoc|\bunsafe[HSM]/i;

/** Only a text with new markup in it costs a look through the project. */
export function checkNotHtml(project: TextProject, words: Words, typed: string): void {
  const known = new Set(words.value.match(MARKUP));
  const added = typed.match(MARKUP)?.find((each) => !known.has(each));
  const user = added && usedAsHtml(project, words);
  if (user)
    refuse(
      `${user.source.file} puts this string into the page as HTML, where "${added}" would not stay text. Open the file to write it.`,
    );
}

function usedAsHtml(project: TextProject, words: Words): Flow | undefined {
  const modules = new Modules(project);
  const files = [...walk(project.root, () => {})].map((path) => ({ path, code: readSaved(path) }));
  const flowsThat = (test: (code: string) => boolean) => [
    words.flow,
    ...files.flatMap(({ path, code = '' }) => (test(code) && modules.open(path)) || []),
  ];
  const setters = flowsThat((code) => MAY_SET_HTML.test(code)).filter(({ html }) => html.length);
  if (setters.length === 0) return undefined;
  const name = basename(words.flow.source.path).replace(/\..*/, '');
  const calls = flowsThat((code) => code.includes(name)).flatMap((flow) =>
    callsGiven(words, flow, modules),
  );
  const chains = [[], ...calls.map((link) => [link])];
  return setters.find(({ html }) =>
    chains.some((chain) => html.some((expr) => reaches(expr, words, modules, chain))),
  );
}

/** The calls whose component could hand the words on. */
function callsGiven(words: Words, flow: Flow, modules: Modules): TextLink[] {
  const positionOf = positionsIn(flow.code);
  return [...flow.tags.values()]
    .filter(
      ({ type, isElement, name, props }) =>
        (type ?? (!isElement || name.includes('-'))) && reaches(props, words, modules, []),
    )
    .map(({ name, start }) => ({ name, site: { file: flow.source.file, ...positionOf(start) } }));
}

function reaches(top: Expr, words: Words, modules: Modules, chain: TextLink[]): boolean {
  const tracer = new Tracer(modules, chain, { text: words.value, languages: [] });
  const seen = new Set<Expr>();
  const joins = new Set<Expr>();
  const isIn = (values: Value[]): boolean =>
    everythingIn(values, tracer, seen).some(({ expr, context }) => {
      if (expr.kind === 'words')
        return expr.start === words.start && expr.flow.source.path === words.flow.source.path;
      if (expr.kind !== 'join' || joins.has(expr)) return false;
      joins.add(expr);
      return expr.parts.some((part) => isIn(tracer.values({ expr: part, context })));
    });
  return isIn(tracer.values({ expr: top, context: { link: 0 } }));
}
