// Turns captured props into source. The page is not trusted: every name is checked, and all text is quoted.

import type { Captured } from '../../shared-loc/browser/protocol.ts';

export interface ArgsWriter {
  quote(text: string): string;
  /** The local name of Storybook's `fn`. */
  spy(): string;
  /** The local name of a component that the caller's file knows, if it does. */
  component(name: string): string | undefined;
  /** The local name of Svelte's `createRawSnippet`. */
  snippet(): string;
  allowsJsx: boolean;
  isTyped: boolean;
  /** What could not be written, as `path: reason`. */
  omitted: string[];
}

const IDENTIFIER = /^[a-z_$][\w$]*$/i;
const JSX_NAME = /^[a-z][\w-]*$/i;
const MOST_DEPTH = 20;
const ONE_LINE = 70;

/** Gives `undefined` for a value that is left out. */
export function writeValue(
  value: Captured,
  path: string,
  writer: ArgsWriter,
  depth = 0,
): string | undefined {
  const omit = (reason: string) => void writer.omitted.push(`${path}: ${reason}`);
  const inner = (each: Captured, step: string) => writeValue(each, path + step, writer, depth + 1);
  if (value === null || typeof value === 'boolean' || typeof value === 'number')
    return String(value);
  if (typeof value === 'string') return writer.quote(value);
  if (depth > MOST_DEPTH) return omit('nested too deeply');

  switch (value?.kind) {
    case 'word':
      return /^(?:undefined|NaN|-?Infinity|-?\d+n)$/.test(value.text)
        ? value.text
        : omit('not a literal');
    case 'date':
      return `new Date(${writer.quote(String(value.iso))})`;
    case 'function':
      return `${writer.spy()}()`;
    case 'array':
      return block(
        '[',
        value.items.flatMap((item, index) => inner(item, `[${index}]`) ?? []),
        ']',
      );
    case 'object':
      return block(
        '{',
        value.entries.flatMap(([key, item]) =>
          depth === 0 && key === '...'
            ? spread(inner(item, ''), writer)
            : property(String(key), inner(item, `${path && '.'}${key}`), writer),
        ),
        '}',
      );
    case 'jsx':
      return writer.allowsJsx
        ? writeJsx(value, path, writer, depth)
        : omit('JSX, in a file that can hold none');
    default:
      omit(String(value?.reason ?? 'unknown').slice(0, 80));
      return standIn(value?.reason, writer);
  }
}

/** A component that renders a snippet throws if it is given none. */
function standIn(reason: unknown, { snippet, quote }: ArgsWriter): string | undefined {
  if (reason !== 'a snippet') return undefined;
  return `${snippet()}(() => ({ render: () => ${quote('<span>Snippet</span>')} }))`;
}

/** For what a component takes without its type saying so, which as plain keys would be type errors. */
function spread(value: string | undefined, { isTyped }: ArgsWriter): string[] {
  return value === undefined ? [] : [isTyped ? `...(${value} as object)` : `...${value}`];
}

function property(key: string, value: string | undefined, { quote }: ArgsWriter): string[] {
  // Written plainly, this key would set the prototype.
  const name = key === '__proto__' ? `[${quote(key)}]` : IDENTIFIER.test(key) ? key : quote(key);
  return value === undefined ? [] : [`${name}: ${value}`];
}

function writeJsx(
  element: Extract<Captured, { kind: 'jsx' }>,
  path: string,
  writer: ArgsWriter,
  depth: number,
): string | undefined {
  const { name, isComponent, props, children } = element;
  const tag = isComponent
    ? writer.component(String(name))
    : name === '' || /^[a-z][\w-]*$/.test(name)
      ? name
      : undefined;
  if (tag === undefined || tag === 'script')
    return void writer.omitted.push(`${path}: <${String(name).slice(0, 80)}> cannot be imported`);

  const attributes = props.flatMap(([key, value]) => {
    if (tag === '' || !JSX_NAME.test(key) || key === 'dangerouslySetInnerHTML') {
      writer.omitted.push(`${path}.${key}: not a plain prop`);
      return [];
    }
    if (value === true) return ` ${key}`;
    if (typeof value === 'string' && /^[^"&\\\p{Cc}]*$/u.test(value)) return ` ${key}="${value}"`;
    const written = writeValue(value, `${path}.${key}`, writer, depth + 1);
    return written === undefined ? [] : ` ${key}={${written}}`;
  });
  const content = children.flatMap((child, index) => {
    if (
      typeof child === 'string' &&
      children.length === 1 &&
      /^[^\s<>{}&\p{Cc}]+(?: [^\s<>{}&\p{Cc}]+)*$/u.test(child)
    )
      return child;
    const written = writeValue(child, `${path}.children[${index}]`, writer, depth + 1);
    return written === undefined ? [] : written.startsWith('<') ? written : `{${written}}`;
  });
  const opening = `<${tag}${attributes.join('')}`;
  if (content.length === 0 && tag) return `${opening} />`;
  return fitsOneLine(content)
    ? `${opening}>${content.join('')}</${tag}>`
    : `${opening}>\n${indent(content.join('\n'))}\n</${tag}>`;
}

function block(open: string, items: string[], close: string): string {
  const pad = open === '{' && items.length > 0 ? ' ' : '';
  return fitsOneLine(items)
    ? `${open}${pad}${items.join(', ')}${pad}${close}`
    : `${open}\n${indent(items.map((item) => `${item},`).join('\n'))}\n${close}`;
}

function fitsOneLine(items: string[]): boolean {
  const text = items.join(', ');
  return text.length <= ONE_LINE && !text.includes('\n');
}

export function indent(text: string): string {
  return `  ${text.replaceAll('\n', '\n  ')}`;
}
