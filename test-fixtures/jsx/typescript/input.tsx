import data from './data.json' with { type: 'json' };
import type { ReactNode } from 'react';

enum Size { Small, Large }
type Props<T> = { rows: Array<T>; render?: (row: T) => ReactNode };

export const List = <T,>({ rows }: Props<T>) => <ol data-size={Size.Small as number}>{rows.length}</ol>;

@register(<template><em>in a decorator</em></template>)
export class Panel {
  @observable accessor open = false;
  render(): ReactNode {
    using lock = acquire();
    return <section {...(data satisfies object)}><List<string> rows={[]} /></section>;
  }
}
