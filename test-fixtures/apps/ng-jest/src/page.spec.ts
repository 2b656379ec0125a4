import { mkdirSync, writeFileSync } from 'node:fs';
import { TestBed } from '@angular/core/testing';
import { expect, test } from '@jest/globals';
import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';
import { Page } from './page';

declare const PROJECT: string;

setupZonelessTestEnv();

test('renders', async () => {
  const fixture = TestBed.createComponent(Page);
  await fixture.whenStable();
  const root: Element = fixture.nativeElement;
  expect(root.textContent).toBe("It's énew");

  const elements = Array.from(root.querySelectorAll<HTMLElement>('*'), ({ dataset }) => dataset);
  mkdirSync('.rendered', { recursive: true });
  writeFileSync(`.rendered/${PROJECT}.json`, JSON.stringify(elements));
});
