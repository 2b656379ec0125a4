import { angular } from '../angular-transformer/language.ts';
import { astro } from '../astro-transform/language.ts';
import { html } from '../html-transform/language.ts';
import { lit } from '../html-transform/lit/language.ts';
import { markdown } from '../rehype-plugin/language.ts';
import type { Language } from '../shared-loc/language.ts';
import { svelte } from '../svelte-preprocess/language.ts';
import { jsx } from '../swc-transform/language.ts';
import { vue } from '../vue-compiler-hook/language.ts';

/** Of two frameworks that are installed, the earlier adopts a template that no component names. */
export const LANGUAGES: Language[] = [jsx, svelte, angular, vue(jsx), astro, html, lit, markdown];
