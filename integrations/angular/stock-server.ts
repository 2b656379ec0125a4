import { EventEmitter, on } from 'node:events';
import { loadCompiler } from '../../shared-loc/load.ts';
import { findBuildPackage, type Context, type Json, type Output } from './architect.ts';
import { BUILD } from './stock-builders.ts';

interface Observable {
  subscribe(observer: {
    next(output: Output): void;
    error(error: unknown): void;
    complete(): void;
  }): {
    unsubscribe(): void;
  };
}

export interface Extensions {
  middleware?: unknown[];
  indexHtmlTransformer?: (html: string) => Promise<string>;
}

interface BuildPackage<Outputs> {
  executeDevServerBuilder(options: Json, context: Context, ...extensions: object[]): Outputs;
}

/** Runs the dev server of `packageName`, which checks the options and fills in its own defaults. */
export async function* runStockServer(
  packageName: string,
  options: Json,
  context: Context,
  extensions: Extensions,
): AsyncIterable<Output> {
  const checked = await context.validateOptions(
    withoutBlanks(options),
    `${packageName}:dev-server`,
  );
  const from = findBuildPackage(packageName, context.workspaceRoot);
  const load = <Outputs>() => loadCompiler<BuildPackage<Outputs>>(packageName, from);
  yield* packageName === BUILD
    ? load<AsyncIterable<Output>>().executeDevServerBuilder(checked, context, extensions)
    : iterate(
        load<Observable>().executeDevServerBuilder(
          checked,
          context,
          { indexHtml: extensions.indexHtmlTransformer },
          extensions,
        ),
        context,
      );
}

/** Architect fills in a blank for each option in our schema, also for those that this major lacks. */
function withoutBlanks(options: Json): Json {
  const isBlank = (value: unknown) =>
    value === undefined || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);
  return Object.fromEntries(Object.entries(options).filter(([, value]) => !isBlank(value)));
}

async function* iterate(outputs: Observable, context: Context): AsyncIterable<Output> {
  const events = new EventEmitter();
  const queue = on(events, 'output', { close: ['end'] });
  const subscription = outputs.subscribe({
    next: (output) => events.emit('output', output),
    error: (error) => events.emit('error', error),
    complete: () => events.emit('end'),
  });
  context.addTeardown(() => subscription.unsubscribe());
  for await (const [output] of queue) yield output as Output;
}
