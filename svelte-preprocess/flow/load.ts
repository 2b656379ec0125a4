import { entry, object, UNKNOWN, type Expr } from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';

/** The folders below `routes`, and the kind of file. */
const ROUTE = /(?:.*\/routes(?=\/)(.*)|^.*)\/\+(page|layout)(?:@[^/]*)?\.svelte$/;

/** In SvelteKit, a page's or a layout's `data`: what its own `load` and its layouts' give. */
export function loadedData(flow: Flow): Expr | undefined {
  const [, folders = '', kind] = ROUTE.exec(flow.source.path.replaceAll('\\', '/')) ?? [];
  if (!kind) return undefined;
  const layouts = folders.split('/').map((_, depth) => `./${'../'.repeat(depth)}+layout`);
  const modules = [...layouts.reverse(), ...(kind === 'page' ? ['./+page'] : [])];
  const load = (from: string, event: Expr) =>
    flow.call({ kind: 'import', from, name: 'load', flow }, [event]);
  return object(
    ...modules.flatMap((from) => {
      const onServer = load(`${from}.server`, UNKNOWN);
      const event = object({ value: UNKNOWN }, entry('data', onServer));
      return [{ value: onServer }, { value: load(from, event) }];
    }),
  );
}
