import type { Flow } from '../../shared-loc/flow/flow.ts';
import { parseComponent, rangeOf } from '../outline.ts';
import { Instance } from './instance.ts';
import { TemplateReader } from './template.ts';

export function readVueFlow(flow: Flow): void {
  const { template, script, scriptSetup } = parseComponent(flow.code, flow.source.path, 0);
  const blocks = [script, scriptSetup].flatMap((block) =>
    block ? { ...rangeOf(block), lang: block.lang ?? 'js', isSetup: block === scriptSetup } : [],
  );
  const instance = new Instance(flow);
  const scope = instance.readScripts(blocks);
  if (template?.ast && (template.lang ?? 'html') === 'html')
    new TemplateReader(flow, instance).read(template.ast.children, scope);
}
