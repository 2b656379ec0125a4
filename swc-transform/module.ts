import type { HasSpan, ImportDeclaration, ImportSpecifier, ModuleItem, Span } from '@swc/types';
import { children, type SyntaxNode } from '../shared-loc/jsx/syntax.ts';
import type { Insertion } from '../shared-loc/splice.ts';
import type { Range } from '../shared-loc/tag.ts';
import { parse, wholeTree } from '../shared-loc/script/parse.ts';

export interface Import {
  from: string;
  /** `default`, `*` or an export's name. */
  imported: string;
  local: string;
}

/** A JavaScript or TypeScript file, parsed so that code can be added to it in its own style. */
export class Module {
  readonly code: string;
  readonly tree: SyntaxNode;
  readonly statements: SyntaxNode[];
  readonly newline: string;
  readonly #body: ModuleItem[];
  readonly #toOffset: (position: number) => number;

  constructor(code: string, file: string) {
    const { tree, toOffset } = parse(code, file, wholeTree);
    this.code = code;
    this.tree = tree;
    this.statements = children(tree, 'body');
    this.newline = code.includes('\r\n') ? '\r\n' : '\n';
    this.#body = tree.body;
    this.#toOffset = toOffset;
  }

  rangeOf({ span }: SyntaxNode | HasSpan): Range {
    // The last statement can have taken the semicolon that the parser was given after the text.
    return {
      start: this.#toOffset((span as Span).start),
      end: Math.min(this.#toOffset((span as Span).end), this.code.trimEnd().length),
    };
  }

  get #importStatements(): ImportDeclaration[] {
    return this.#body.filter((statement) => statement.type === 'ImportDeclaration');
  }

  get imports(): Import[] {
    return this.#importStatements.flatMap(({ source, specifiers }) =>
      specifiers.map((specifier) => ({
        from: source.value,
        imported: importedName(specifier),
        local: specifier.local.value,
      })),
    );
  }

  /** A string literal in the quotes that the file uses. */
  quote(text: string): string {
    const double = JSON.stringify(text);
    return /(?:from |require\()"/.test(this.code)
      ? double
      : `'${double.slice(1, -1).replace(/\\.|'/g, (each) => ({ '\\"': '"', "'": "\\'" })[each] ?? each)}'`;
  }

  /** Adds to an import from the same module where there is one. */
  addImport({ from, imported, local }: Import, isCommonJs = false): Insertion {
    const binding = imported === local ? local : `${imported}${isCommonJs ? ':' : ' as'} ${local}`;
    const isNamed = imported !== 'default' && imported !== '*';
    const neighbour = this.#importStatements
      .filter((statement) => !statement.typeOnly && statement.source.value === from)
      .flatMap((statement) => statement.specifiers)
      .findLast(({ type }) => type === 'ImportSpecifier');
    if (neighbour && isNamed) return { at: this.rangeOf(neighbour).end, text: `, ${binding}` };

    const clause = isNamed ? `{ ${binding} }` : imported === '*' ? binding : local;
    return this.addHeadStatement(
      isCommonJs
        ? `const ${clause} = require(${this.quote(from)})`
        : `import ${clause} from ${this.quote(from)}`,
    );
  }

  /** After the imports and directives, or else above the first statement's comments. */
  addHeadStatement(statement: string): Insertion {
    const text = statement + (/;\s*$/m.test(this.code) || this.code.trim() === '' ? ';' : '');
    const directives = this.#body.filter(
      (each) => each.type === 'ExpressionStatement' && each.expression.type === 'StringLiteral',
    );
    const last = this.#importStatements.at(-1) ?? directives.at(-1);
    if (last) {
      const { end } = this.rangeOf(last);
      return {
        at: end + (/^[ \t]*\/\/.*/.exec(this.code.slice(end))?.[0].length ?? 0),
        text: this.newline + text,
      };
    }
    const pragmas = /^\uFEFF?(?:(?:#!|\/\/\s*@ts-|\/\/\/).*\r?\n)*/.exec(this.code)?.[0].length;
    return { at: pragmas ?? 0, text: text + this.newline };
  }
}

function importedName(specifier: ImportSpecifier): string {
  if (specifier.type === 'ImportDefaultSpecifier') return 'default';
  if (specifier.type === 'ImportNamespaceSpecifier') return '*';
  return specifier.imported?.value || specifier.local.value;
}
