import type { Flow } from '../../shared-loc/flow/flow.ts';
import { SingleFile } from '../../shared-loc/flow/single-file.ts';
import { parseComponent, type SvelteNode } from '../parse.ts';
import { MarkupReader } from './markup.ts';
import { contentOf } from './nodes.ts';
import { readScripts } from './scripts.ts';

export function readSvelteFlow(flow: Flow): void {
  const { markup, scripts } = parseComponent(flow.code, flow.source.path);
  const component = new SingleFile(flow);
  const scope = readScripts(component, scripts);
  const nodes = contentOf(markup).flatMap((node) =>
    node.type === 'Text' ? withoutBlocks(node, flow.code) : node,
  );
  component.shows(new MarkupReader(component).parts(nodes, scope));
}

/** To the parser, the scripts and styles beside a text at the top are space. */
function withoutBlocks(text: SvelteNode, code: string): SvelteNode | [] {
  const raw = String(text.raw);
  const start = text.start + raw.length - raw.trimStart().length;
  return code.startsWith(raw.trim(), start)
    ? { ...text, start, end: start + raw.trim().length }
    : [];
}
