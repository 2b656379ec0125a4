import type { Flow } from '../../../shared-loc/flow/flow.ts';
import { findComponents } from '../outline.ts';
import { NAMES_LIT } from '../packages.ts';
import { readScript } from '../script.ts';
import { readElementClass } from './classes.ts';
import { DIRECTIVES } from './directives.ts';
import { importedName } from './imported.ts';
import { readTemplateFlow } from './template.ts';

/** Has the script's reader hand over Lit's templates and directives, and then looks at its classes. */
export function readLitFlow(flow: Flow, readFile: () => void): void {
  if (!NAMES_LIT.test(flow.code)) return readFile();
  const script = readScript(flow.code, flow.source.path);
  for (const template of script.templates)
    flow.taggedTemplates.set(template.start, (values) => readTemplateFlow(flow, template, values));
  flow.knownCallee = (callee) => DIRECTIVES.get(importedName(callee) ?? '');
  readFile();
  const components = findComponents(script, flow.source.path);
  for (const each of flow.classes)
    readElementClass(
      flow,
      each,
      components.find(({ start }) => start === each.start),
    );
}
