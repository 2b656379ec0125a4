// Writes a tree as a framework's files, and notes where each tag comes to stand.

import { posix } from 'node:path';
import type { App } from '../../support/app.ts';
import type { Node, Outlet, Part, Tree } from './tree.ts';

export interface Content {
  text: string;
  isOneTag: boolean;
}

export interface Writer {
  /** The conformance app whose install it borrows, and the page to visit. */
  app: App;
  /** The entry, the page and the library: files that no edit touches. */
  fixed: Record<string, string>;
  /** Whether the host keeps all state below an edited component, if its shape stays. */
  keepsState?: boolean;
  /** Without portals, `KitPortal` leaves its content in place. */
  hasPortals: boolean;
  /** The attribute by which a root element shows a value from its component's state. */
  life: string;
  /** The attribute that fills an element with `<u></u>`. */
  html: string;
  /** A part's files. The first holds `markup`. */
  files(part: Part, markup: string, callees: Part[]): [path: string, text: string][];
  /** @param gap White space for the end of the opening tag. */
  call(name: string, gap: string, children: string, extra?: Content): string;
  /** On the variables `on` and `off`. */
  condition(variable: string, content: Content): string;
  /** Renders `content` twice. */
  list(content: Content): string;
  outlet(name: Outlet): string;
}

export interface Written {
  files: Record<string, string>;
  /** `file:line:column` by a node's ID. */
  places: Map<number, string>;
}

const MARK = /«(\d+)»/g;
const TAGS: Node['kind'][] = ['element', 'html', 'call', 'library'];

export function writeTree(tree: Tree, writer: Writer): Written {
  const written: Written = { files: {}, places: new Map() };
  for (const [index, part] of tree.entries()) {
    const { root, body } = part;
    const { text } = contentOf(body, writer, 2);
    const markup = root ? `«${root.id}»<section ${writer.life}>${text}\n</section>` : text;
    for (const [path, marked] of writer.files(part, markup, tree.slice(index + 1))) {
      written.files[path] = marked.replace(MARK, '');
      for (const { 1: id, index: at } of marked.matchAll(MARK)) {
        const lines = marked.slice(0, at).replace(MARK, '').split('\n');
        const file = posix.relative(writer.app.root, path);
        written.places.set(Number(id), `${file}:${lines.length}:${lines.at(-1)!.length + 1}`);
      }
    }
  }
  return written;
}

function contentOf(nodes: Node[], writer: Writer, indent: number): Content {
  const texts = nodes.map((node) => {
    const before = node.breaks ? '\n'.repeat(node.breaks) + ' '.repeat(indent) : '';
    const mark = TAGS.includes(node.kind) ? `«${node.id}»` : '';
    return before + mark + textOf(node, writer, indent);
  });
  return { text: texts.join(''), isOneTag: nodes.length === 1 && TAGS.includes(nodes[0]!.kind) };
}

function textOf(node: Node, writer: Writer, indent: number): string {
  const { kind, name, label } = node;
  const gap = node.isSpread ? `\n${' '.repeat(indent)}` : '';
  const children = contentOf(node.children, writer, indent + 2);
  const extra = node.extra.length > 0 ? contentOf(node.extra, writer, indent + 2) : undefined;
  switch (kind) {
    case 'element':
      return `<${name}${gap}>${label}${children.text}</${name}>`;
    case 'html':
      return `<${name} ${writer.html}${gap}></${name}>`;
    case 'call':
    case 'library':
      return writer.call(name, gap, label + children.text, extra);
    case 'shown':
    case 'hidden':
      return writer.condition(kind === 'shown' ? 'on' : 'off', children);
    case 'list':
      return writer.list(children);
    case 'outlet':
      return writer.outlet(name as Outlet);
  }
}
