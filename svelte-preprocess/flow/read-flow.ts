import type { Flow } from '../../shared-loc/flow/flow.ts';
import { SingleFile } from '../../shared-loc/flow/single-file.ts';
import { parseComponent } from '../parse.ts';
import { MarkupReader } from './markup.ts';
import { contentOf } from './nodes.ts';
import { readScripts } from './scripts.ts';

export function readSvelteFlow(flow: Flow): void {
  const { markup, scripts } = parseComponent(flow.code, flow.source.path);
  const component = new SingleFile(flow);
  const scope = readScripts(component, scripts);
  // A text at the top is in no tag of this file, and can span a script that the parser never saw.
  const nodes = contentOf(markup).filter(({ type }) => type !== 'Text');
  new MarkupReader(component).parts(nodes, scope);
}
