import { plainText, type Expr } from '../../../shared-loc/flow/expr.ts';
import { isLitModule } from '../packages.ts';

/** The name under which Lit exports what a name, or a namespace's member, stands for. */
export function importedName(expr: Expr): string | undefined {
  if (expr.kind === 'member')
    return importedName(expr.of) === '*' ? plainText(expr.key) : undefined;
  const [origin] = (expr.kind === 'name' && expr.scope.valuesOf(expr.name)) || [];
  return origin?.kind === 'import' && isLitModule(origin.from) ? origin.name : undefined;
}
