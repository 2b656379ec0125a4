import { decode, encode, findElements, locate } from 'locstamp';
import { createTransformer, stampComponent, stampTemplate } from 'locstamp/angular';
import astro, { stampAstro } from 'locstamp/astro';
import babel from 'locstamp/babel';
import esbuild, { locstamp as namedEsbuild } from 'locstamp/esbuild';
import { inspect, mountInspector, type Adapter } from 'locstamp/inspector';
import loader from 'locstamp/loader';
import next, { withLocstamp } from 'locstamp/next';
import nuxt, { type Options as NuxtOptions } from 'locstamp/nuxt';
import rehype from 'locstamp/rehype';
import rsbuild, { locstamp as namedRsbuild } from 'locstamp/rsbuild';
import rspack, { locstamp as namedRspack } from 'locstamp/rspack';
import { createMiddleware, editSource, readSource } from 'locstamp/server';
import svelte, { locstamp as namedSvelte } from 'locstamp/svelte';
import { stampJsx } from 'locstamp/swc';
import vite, { locstamp as namedVite } from 'locstamp/vite';
import vue, { locstamp as namedVue } from 'locstamp/vue';
import webpack, { locstamp as namedWebpack } from 'locstamp/webpack';

export const value: string = encode({ file: 'a.tsx', line: 1, column: 1 });
export const line: number | undefined = decode(value)?.line;
export const file: string | undefined = locate(document.body)?.file;
export const code: string | undefined = stampJsx('<p />', 'a.tsx', { names: true })?.code;
export const html: string | undefined = stampTemplate('<p></p>', 'a.html')?.code;
export const others = [babel, findElements, stampComponent, createTransformer({ names: true })];
export const hooks = [svelte(), vite({ enabled: true }), vue({ attribute: 'data-at' })];
export const transformer = rehype({ names: true });
export const forAstro = [astro({ edit: true }).name, stampAstro('<p />', 'a.astro')?.code];
export const named = [namedSvelte(), namedVite(), namedVue()];
export const bundlers = [webpack({ names: true }), rspack(), rsbuild(), esbuild(), loader, nuxt];
export const namedBundlers = [namedWebpack(), namedRspack(), namedRsbuild(), namedEsbuild()];
export const basePath: string = withLocstamp({ basePath: '/shop' }, { names: true }).basePath;
export const site: Promise<number | undefined> = inspect(document.body).then(({ chain }) => chain[0]?.site?.line);
export const adapter: Adapter = { name: 'own', frames: () => null };
export const tools = [mountInspector({ adapters: [adapter] }), createMiddleware({ editor: 'code' })];
export const edited = editSource({ loc: value, hash: readSource(value).hash, change: { text: '' } });

// These would pass if a type had decayed to `any`.
// @ts-expect-error The result may be null.
decode(value).line;
// @ts-expect-error No such format.
stampJsx('', 'a.tsx', { format: 'hex' });
// @ts-expect-error No such option.
svelte({ enable: true });
// @ts-expect-error No such option.
vite({ enable: true });
// @ts-expect-error No such option.
vue({ enable: true });
// @ts-expect-error No such option.
createTransformer({ enable: true });
// @ts-expect-error No such option.
webpack({ enable: true });
// @ts-expect-error No such option.
rspack({ enable: true });
// @ts-expect-error No such option.
rsbuild({ enable: true });
// @ts-expect-error No such option.
esbuild({ enable: true });
// @ts-expect-error No such option.
next({}, { enable: true });
// @ts-expect-error No such option.
export const forNuxt: NuxtOptions = { enable: true };
