import type { RspackOptions } from '@rspack/core';
import type { BuildOptions } from 'esbuild';
import esbuild from 'locstamp/esbuild';
import loader, { type Options } from 'locstamp/loader';
import rspack from 'locstamp/rspack';
import webpack from 'locstamp/webpack';
import type { Configuration, LoaderDefinitionFunction } from 'webpack';

export const forWebpack: Configuration = { plugins: [webpack({ names: true })] };
export const forRspack: RspackOptions = { plugins: [rspack({ names: true })] };
export const forEsbuild: BuildOptions = { plugins: [esbuild({ names: true })] };
export const asLoader: LoaderDefinitionFunction<Options> = loader;

// @ts-expect-error This would pass if a type had decayed to `any`.
export const mixedUp: BuildOptions = { plugins: [webpack()] };
