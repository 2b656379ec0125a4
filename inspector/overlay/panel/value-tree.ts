import { h } from '../dom.ts';

const MOST_ROWS = 100;
const MOST_CHARACTERS = 200;

/** An object's entries as a tree that opens on demand, so cycles and size don't matter. */
export function valueRows(value: unknown): Node[] | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const source = (value instanceof Map || value instanceof Set ? [...value] : value) as Record<
    string,
    unknown
  >;
  const keys = Object.keys(source);
  const rows: Node[] = keys.slice(0, MOST_ROWS).map((key) => row(key, () => source[key]));
  if (keys.length > MOST_ROWS)
    rows.push(h('div.tree.faint', {}, `${keys.length - MOST_ROWS} more`));
  return rows.length > 0 ? rows : undefined;
}

function row(key: string, read: () => unknown): Node {
  const label = (text: string, kind: string) => [
    h('span.tag', {}, key),
    ': ',
    h('span', { className: kind }, text),
  ];
  try {
    const value = read();
    if (typeof value !== 'object' || value === null || value instanceof Date)
      return h('div.tree', {}, label(preview(value), 'value'));
    const details = h('details.tree', {}, h('summary', {}, label(kindOf(value), 'faint')));
    details.addEventListener('toggle', () => details.append(...(valueRows(value) ?? [])), {
      once: true,
    });
    return details;
  } catch {
    return h('div.tree', {}, label('throws when read', 'bad'));
  }
}

function preview(value: unknown): string {
  if (typeof value === 'function') return `ƒ ${value.name}()`;
  const text =
    typeof value === 'string' ? JSON.stringify(value.slice(0, MOST_CHARACTERS + 1)) : String(value);
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
}

function kindOf(value: object): string {
  if (Array.isArray(value)) return `Array(${value.length})`;
  if ('$$typeof' in value) return 'React element';
  const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name;
  return name && name !== 'Object' ? name : `{${Object.keys(value).slice(0, 5).join(', ')}}`;
}
