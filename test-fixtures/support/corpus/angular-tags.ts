import {
  parseTemplate,
  TmplAstElement,
  TmplAstRecursiveVisitor,
  tmplAstVisitAll,
} from '@angular/compiler';
import ts from 'typescript';
import type { Tag } from './oracle.ts';

export interface Template {
  text: string;
  /** Where the text starts in its file. */
  offset: number;
}

/** A template file whole, or the value of each `template:` literal of a TypeScript file. */
export function angularTemplates(path: string, code: string): Template[] {
  if (path.endsWith('.html')) return [{ text: code, offset: 0 }];
  const templates: Template[] = [];
  const visit = (node: ts.Node) => {
    const isTemplate = ts.isPropertyAssignment(node) && node.name.getText() === 'template';
    if (isTemplate && ts.isStringLiteralLike(node.initializer)) {
      templates.push(toTemplate(path, node.initializer));
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true));
  return templates;
}

function toTemplate(path: string, literal: ts.StringLiteralLike): Template {
  if (literal.getText().slice(1, -1) !== literal.text) {
    throw new Error(`A template in ${path} has escapes, whose offsets this oracle can't follow.`);
  }
  return { text: literal.text, offset: literal.getStart() + 1 };
}

/** The elements of a file in source order, by the tree that Angular generates code from. */
export function angularTags(path: string, code: string): Tag[] {
  return angularTemplates(path, code)
    .flatMap(({ text, offset }) => {
      const collector = new Collector(offset);
      tmplAstVisitAll(collector, parseTemplate(text, path).nodes);
      return collector.tags;
    })
    .sort((a, b) => a.offset - b.offset);
}

class Collector extends TmplAstRecursiveVisitor {
  readonly tags: Tag[] = [];
  readonly #ancestors: string[] = [];
  readonly #offset: number;

  constructor(offset: number) {
    super();
    this.#offset = offset;
  }

  override visitElement(element: TmplAstElement): void {
    const name = element.name.replace(/^:\w+:/, '');
    this.tags.push({
      name,
      offset: this.#offset + element.startSourceSpan.start.offset,
      isElement: name !== 'ng-container',
      ancestors: [...this.#ancestors],
      stamps: element.attributes
        .filter((each) => each.name === 'data-loc')
        .map(({ value }) => value),
    });
    this.#ancestors.push(name);
    super.visitElement(element);
    this.#ancestors.pop();
  }
}
