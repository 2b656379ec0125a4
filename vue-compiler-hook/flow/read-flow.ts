import { dirname, resolve } from 'node:path';
import { either, UNKNOWN } from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import { Scope } from '../../shared-loc/flow/model.ts';
import { parseComponent, parseExternalTemplate, rangeOf } from '../outline.ts';
import { Instance } from './instance.ts';
import { TemplateReader } from './template.ts';

export function readVueFlow(flow: Flow): void {
  const { path } = flow.source;
  const { template, script, scriptSetup, customBlocks } = parseComponent(flow.code, path, 0);
  const blocks = [script, scriptSetup].flatMap((block) =>
    block ? { ...rangeOf(block), lang: block.lang ?? 'js', isSetup: block === scriptSetup } : [],
  );
  for (const block of customBlocks.filter(({ type }) => type === 'i18n')) {
    const { lang: format = 'json', src: from, attrs } = block;
    const language = typeof attrs.locale === 'string' ? attrs.locale : undefined;
    flow.messageBlocks.push({ ...rangeOf(block), format, language, from });
  }
  const instance = new Instance(flow);
  const scope = instance.readScripts(blocks);
  if (template?.src) {
    const fill = (own: Flow) => readTemplateFlow(own, instance, scope);
    flow.templateFiles.set(resolve(dirname(path), template.src), fill);
  } else if (template?.ast && (template.lang ?? 'html') === 'html')
    new TemplateReader(flow, instance).read(template.ast.children, scope);
}

/** A `<template src>` file. It can be read again, and then must leave nothing of its old self. */
export function readTemplateFlow(flow: Flow, instance = new Instance(flow), owner?: Scope): void {
  if (flow.source.path.endsWith('.pug')) return;
  const { ast, shift } = parseExternalTemplate(flow.code, flow.source.path);
  const scope = new Scope();
  scope.fallback = (name) => either(...(owner?.valuesOf(name) ?? [UNKNOWN]));
  instance.forgetMarkup();
  new TemplateReader(flow, instance, shift).read(ast?.children ?? [], scope);
}
