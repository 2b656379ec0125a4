// Only type-checked: locstamp's types must fit those of TypeScript and Angular.
import { createCompilerHost, type CompilerHost } from '@angular/compiler-cli';
import { createTransformer, wrapCompilerHost } from 'locstamp/angular';
import ts from 'typescript';

export const transformers: ts.CustomTransformers = { before: [createTransformer()] };
export const angularHost: CompilerHost = wrapCompilerHost(createCompilerHost({ options: {} }));
export const plainHost: ts.CompilerHost = wrapCompilerHost(ts.createCompilerHost({}));
// @ts-expect-error Not a host.
wrapCompilerHost({});
