import { expect } from '@jest/globals';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Page } from 'playwright-core';
import { checkout } from '../support/paths.ts';
import { snapshotSources } from '../support/tarball.ts';
import { eventually } from '../support/wait.ts';

export const SERVE = ['node', 'scripts/serve-demo.js'];

/** A checkout without dist, and with a Vite cache of its own, so a running demo is left alone. */
export function copyCheckout(): string {
  const { dir } = snapshotSources();
  const filter = (file: string) => basename(file) !== 'node_modules';
  cpSync(join(checkout, 'demo'), join(dir, 'demo'), { recursive: true, filter });
  mkdirSync(join(dir, 'node_modules'));
  for (const name of readdirSync(join(checkout, 'node_modules'))) {
    if (name.startsWith('.') && name !== '.bin') continue;
    symlinkSync(join(checkout, 'node_modules', name), join(dir, 'node_modules', name), 'junction');
  }
  return dir;
}

/** Where `text` first stands in a file of `folder`. */
export function findIn(folder: string, file: string, text: string): string {
  const lines = readFileSync(join(folder, file), 'utf8').split('\n');
  const index = lines.findIndex((line) => line.includes(text));
  return `${file}:${index + 1}:${lines[index]!.indexOf(text) + 1}`;
}

export function expectShown(page: Page, selector: string, location: string): Promise<void> {
  const boxOf = (target: string) => page.locator(target).first().boundingBox();
  return eventually(async () => {
    expect(await page.locator('#location:visible').allTextContents()).toEqual([location]);
    const sides = Object.entries((await boxOf(selector))!);
    const nearly = sides.map(([side, pixels]) => [side, expect.closeTo(pixels, 0)]);
    expect(await boxOf('#highlight')).toEqual(Object.fromEntries(nearly));
  });
}
