// ICU messages, as next-intl and others read them: arguments, plurals, selects, tags and quoting.

import { refuse } from '../../../shared-loc/syntax.ts';
import { HOLE, tag, text, type MessageSyntax, type Part } from './parts.ts';

type Node =
  | { kind: 'text'; text: string }
  /** A plain argument, a `#`, a tag, or text in quotes. */
  | { kind: 'mark'; source: string }
  /** Each case with the source before its content, from the `{` of the whole or the last `}` on. */
  | { kind: 'cases'; source: string; cases: [before: string, content: Node[]][]; end: string };

/** Whether a mark is one here, and not merely text that looks like it. */
type Accepts = (source: string) => boolean;

const HEAD = /\{\s*[^\s{},]+\s*,\s*(?:plural|selectordinal|select)\s*,/y;
const CASE = /\s*(?:offset:\s*\d+\s+)?=?[\p{L}\p{N}_-]+\s*\{/uy;
const DEPTHS: Record<string, number | undefined> = { '{': 1, '}': -1 };
const END = /\s*\}/y;
const MARK = /''|'[{}<>](?:''|[^'])*'?|\{\{[^{}]*\}\}|\{[^{}]*\}|<\/?[a-z][\w.-]*\s*\/?>/iy;
const PLURAL_MARK = /#|'#(?:''|[^'])*'?/y;

function at(pattern: RegExp, message: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(message)?.[0];
}

/** @param inside The head of the argument whose case this is. Its `}` ends the reading. */
function read(message: string, from: number, accepts: Accepts, inside = ''): [Node[], number] {
  const nodes: Node[] = [];
  let offset = from;
  // Braces that pair up within a case don't end it.
  let depth = 0;
  while (offset < message.length && !(inside && depth === 0 && message[offset] === '}')) {
    const cases = readCases(message, offset, accepts);
    const mark =
      at(MARK, message, offset) ?? (isPlural(inside) && at(PLURAL_MARK, message, offset));
    const last = nodes.at(-1);
    if (cases) {
      nodes.push(cases[0]);
      offset = cases[1];
    } else if (mark && accepts(mark)) {
      nodes.push({ kind: 'mark', source: mark });
      offset += mark.length;
    } else {
      const plain = message.charAt(offset);
      depth += DEPTHS[plain] ?? 0;
      if (last?.kind === 'text') last.text += plain;
      else nodes.push({ kind: 'text', text: plain });
      offset += plain.length;
    }
  }
  return [nodes, offset];
}

function readCases(message: string, from: number, accepts: Accepts): [Node, number] | undefined {
  const source = at(HEAD, message, from);
  if (!source || !accepts(source)) return undefined;
  const cases: [string, Node[]][] = [];
  let offset = from + source.length;
  for (let before; (before = at(CASE, message, offset));) {
    const [content, end] = read(message, offset + before.length, accepts, source);
    cases.push([before, content]);
    offset = end + 1;
  }
  const end = at(END, message, offset);
  return end ? [{ kind: 'cases', source, cases, end }, offset + end.length] : undefined;
}

const isPlural = (head: string) => /,\s*(?:plural|selectordinal)\s*,/.test(head);
const isQuoted = (source: string) => source.startsWith("'");

function unquote(source: string): string {
  if (source === "''") return "'";
  return source.slice(1).replace(/''?/g, (quotes) => quotes.slice(1));
}

function toPart(node: Node): Part {
  if (node.kind === 'text') return node;
  if (node.kind === 'cases')
    return { kind: 'choice', options: node.cases.map(([, content]) => content.map(toPart)) };
  if (isQuoted(node.source)) return text(unquote(node.source));
  return node.source.startsWith('<') ? tag(node.source) : HOLE;
}

function sourcesIn(nodes: Node[]): string[] {
  return nodes.flatMap((node) => {
    if (node.kind !== 'cases') return node.kind === 'mark' ? node.source : [];
    return [node.source, ...node.cases.flatMap(([, content]) => sourcesIn(content))];
  });
}

function write(nodes: Node[], inside = ''): string {
  let [written, plain] = ['', ''];
  for (const node of nodes) {
    // Two quoted texts in a row would read as one with an apostrophe in it.
    if (node.kind === 'text') plain += node.text;
    else if (isQuoted(node.source)) plain += unquote(node.source);
    else {
      written +=
        quote(plain, inside, true) + (node.kind === 'mark' ? node.source : writeCases(node));
      plain = '';
    }
  }
  requirePairedTags(nodes);
  return written + quote(plain, inside, !!inside);
}

function writeCases({ source, cases, end }: Extract<Node, { kind: 'cases' }>): string {
  const names = cases.map(([before]) => /(\S+?)\s*\{$/.exec(before)?.[1]);
  if (!names.includes('other') || new Set(names).size < names.length)
    refuse(`${source} …} needs the case "other", and can have each case only once.`);
  const written = cases.map(([before, content]) => `${before}${write(content, source)}}`);
  return source + written.join('') + end;
}

/** An apostrophe is doubled only where it would start a quote, so that "it's" stays as it is. */
function quote(plain: string, inside: string, isFollowed: boolean): string {
  const special = isPlural(inside) ? '{}<#' : '{}<';
  const pattern = new RegExp(`[${special}][${special}']*|'+`, 'g');
  return plain.replace(pattern, (found, offset: number) => {
    const doubled = found.replaceAll("'", "''");
    if (!isQuoted(found)) return `'${doubled}'`;
    const next = plain.charAt(offset + found.length);
    return found.length > 1 || (next ? /[{}<>#|]/.test(next) : isFollowed) ? doubled : found;
  });
}

function requirePairedTags(nodes: Node[]): void {
  const open: string[] = [];
  const unpaired = (name: string) => refuse(`Keep both <${name}> and </${name}>, or neither.`);
  for (const node of nodes) {
    const [, slash, name] =
      (node.kind === 'mark' && /^<(\/?)([\w.-]+)\s*>/.exec(node.source)) || [];
    if (name && !slash) open.push(name);
    else if (name && open.pop() !== name) unpaired(name);
  }
  open.forEach(unpaired);
}

const parse = (message: string) => read(message, 0, () => true)[0];

export const ICU: MessageSyntax = {
  parse: (message) => parse(message).map(toPart),

  escape(typed, original) {
    if (typed === original) return typed;
    const had = new Set(sourcesIn(parse(original)));
    const [nodes] = read(typed, 0, (source) => had.has(source));
    const kept = sourcesIn(nodes);
    // A brace outside the cases can as well be one of theirs, after a typed one has ended them early.
    const isUneven = nodes.some((node) => node.kind === 'text' && /[{}]/.test(node.text));
    const broken = [...had].find(
      (head) => at(HEAD, head, 0) && typed.includes(head) && (isUneven || !kept.includes(head)),
    );
    if (broken)
      refuse(`Other braces can't be told from those of ${broken} …}. Keep its own, and add none.`);
    return write(nodes);
  },
};

/** Characters that no text has, which stand in for `<` and `>`. */
const ANGLES = ['\ufdd0', '\ufdd1'] as const;
const masked = (message: string) => message.replaceAll('<', ANGLES[0]).replaceAll('>', ANGLES[1]);

/** As the package messageformat reads them. It knows no tags, and would show the quotes around a `<`. */
export const MESSAGE_FORMAT: MessageSyntax = {
  parse: (message) => ICU.parse(message),
  escape: (typed, original) =>
    ICU.escape(masked(typed), masked(original), false)
      .replaceAll(ANGLES[0], '<')
      .replaceAll(ANGLES[1], '>'),
};
