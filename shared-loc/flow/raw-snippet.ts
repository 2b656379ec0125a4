// Svelte's `createRawSnippet` makes elements from a string of HTML, so none of them has a stamp.

import { either, entry, member, object, parameter, plainText, type Expr } from './expr.ts';
import type { Flow } from './model.ts';
import { optionIn } from './options.ts';

const SHOWN = '#shown';

export function createRawSnippet([make]: Expr[], flow: Flow): Expr | undefined {
  if (make?.kind !== 'function') return undefined;
  for (const made of make.returns) {
    const render = optionIn(made, 'render');
    if (made.kind !== 'object' || render?.kind !== 'function') continue;
    flow.html.push(...render.returns);
    const props = object(entry('children', either(...render.returns.flatMap(contentsIn))));
    made.entries.push(
      entry(SHOWN, {
        kind: 'markup',
        flow,
        start: -1,
        name: '',
        isElement: true,
        isRaw: true,
        props,
      }),
    );
  }
  const snippet = flow.fn();
  // Each argument arrives as a function that gives it.
  snippet.returns.push(member(flow.call(make, [flow.fn(parameter(snippet, 0))]), SHOWN));
  return snippet;
}

/** The values of a template literal that stand alone between two tags. */
function contentsIn(html: Expr): Expr[] {
  const parts = html.kind === 'join' ? html.parts : [];
  const textAt = (index: number) => plainText(parts[index])?.trim();
  return parts.filter((_, at) => textAt(at - 1)?.endsWith('>') && textAt(at + 1)?.startsWith('<'));
}
