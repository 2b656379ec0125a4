import { angular } from '../angular-transformer/language.ts';
import { astro } from '../astro-transform/language.ts';
import { lit } from '../html-transform/lit/language.ts';
import type { Language } from '../shared-loc/language.ts';
import { svelte } from '../svelte-preprocess/language.ts';
import { jsx } from '../swc-transform/language.ts';
import { vue } from '../vue-compiler-hook/language.ts';

/** Vue adopts any template, and so comes after Angular, which looks for its compiler first. */
export const LANGUAGES: Language[] = [jsx, svelte, angular, vue(jsx), astro, lit];
