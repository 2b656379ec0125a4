import { entry, itemOf, member, object, UNKNOWN, type Expr } from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import { SingleFile } from '../../shared-loc/flow/single-file.ts';
import { parseAstro } from '../parse.ts';
import { MarkupReader } from './markup.ts';

export function readAstroFlow(flow: Flow): void {
  const { frontmatter, nodes } = parseAstro(flow.code, flow.source.path);
  const component = new SingleFile(flow);
  const reader = new MarkupReader(component);
  flow.known.set('Astro.slots.render', ([name = UNKNOWN]) => component.outlet(name, [], []));
  if (frontmatter) flow.script.statements(flow, flow.scope, reader.scriptOf(frontmatter), 'ts');
  const props = propsOfPage(flow) ?? component.rest;
  const astro = object({ value: UNKNOWN }, entry('props', props), entry('self', component.self));
  flow.scope.bind('Astro', astro);
  flow.exports.set('default', component.self);
  component.shows(reader.parts(nodes, flow.scope));
}

/** No tag calls a page. It lists its own props, for each of its paths. */
function propsOfPage(flow: Flow): Expr | undefined {
  const paths = flow.exports.get('getStaticPaths');
  return paths && member(itemOf(flow.call(paths, [UNKNOWN])), 'props');
}
