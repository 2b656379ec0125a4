// Finds Lit's templates and classes in a module.

import type { Span } from '@swc/types';
import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import { parse, wholeTree } from '../../shared-loc/script/parse.ts';
import { visit } from '../../shared-loc/script/visit.ts';
import type { Range } from '../../shared-loc/tag.ts';
import { Imports, unwrapped } from './imports.ts';
import { isLitModule, isStaticModule } from './packages.ts';

/** The range is what stands between the backticks. */
export interface Template extends Range {
  /** What is written before, between and after its expressions. */
  pieces: Range[];
  /** Whether its tags are SVG's or MathML's, where any of them can close itself. */
  isForeign: boolean;
  takesTagNames: boolean;
  /** `@lit/localize` finds a message's translation by a hash of its markup. */
  isMessage: boolean;
}

export interface Script {
  tree: SyntaxNode;
  templates: Template[];
  rangeOf(node: SyntaxNode): Range;
}

const TAGS = ['html', 'svg', 'mathml'];

export function readScript(code: string, file: string): Script {
  const { tree, toOffset } = parse(code, file, wholeTree);
  const rangeOf = ({ span }: SyntaxNode) => ({
    start: toOffset((span as Span).start),
    end: toOffset((span as Span).end),
  });
  const imports = new Imports();
  const tagged: SyntaxNode[] = [];
  const calls: SyntaxNode[] = [];
  visit(tree, (node) => {
    if (node.type === 'TaggedTemplateExpression') tagged.push(node);
    else if (node.type === 'CallExpression') calls.push(node);
    else imports.add(node);
  });
  const messages = new Set(calls.map((call) => messageIn(call, imports)));
  const templates = tagged.flatMap((node): Template | [] => {
    const { module = '', name = '' } = imports.of(child(node, 'tag')) ?? {};
    const quasis = children(child(node, 'template') as SyntaxNode, 'quasis');
    // With an escape that means nothing, such as `\u`, Lit gets no text to parse.
    const isWhole = quasis.every(({ cooked }) => typeof cooked === 'string');
    if (!TAGS.includes(name) || !isLitModule(module) || !isWhole) return [];
    const pieces = quasis.map(rangeOf);
    return {
      start: (pieces[0] as Range).start,
      end: (pieces.at(-1) as Range).end,
      pieces,
      isForeign: name !== 'html',
      takesTagNames: isStaticModule(module),
      isMessage: messages.has(node),
    };
  });
  return { tree, templates, rangeOf };
}

/** Apps often import `msg` through a module of their own, so its name is enough. */
function messageIn(call: SyntaxNode, imports: Imports): SyntaxNode | undefined {
  const [first] = children(call, 'arguments');
  const message = unwrapped(first && child(first, 'expression'));
  if (message?.type !== 'TaggedTemplateExpression') return undefined;
  const callee = child(call, 'callee');
  return textOf(callee) === 'msg' || imports.of(callee)?.name === 'msg' ? message : undefined;
}
