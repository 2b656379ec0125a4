import { expect, test } from '@jest/globals';
import { nextLimit } from './limits.ts';

test.each([
  ['14.0.0', 'webpack'],
  ['14.2.0-canary.3', 'turbopack'],
  ['15.0.8', 'turbopack'],
  ['16.10.1', 'turbopack'],
] as const)('Next %s has no limit on %s', (version, bundler) => {
  expect(nextLimit(version, bundler)).toBeUndefined();
});

test.each([
  ['9.5.5', 'webpack', 'Update to Next 14 '],
  ['13.5.11', 'turbopack', 'Update to Next 14 '],
  ['14.1.4', 'turbopack', 'Leave out --turbo'],
] as const)('Next %s on %s is off, with a remedy', (version, bundler, remedy) => {
  const limit = nextLimit(version, bundler);
  expect(limit).toEqual({ isOff: true, message: expect.stringContaining(remedy) });
  expect(limit?.message).toContain(version);
});

test('Next 13 keeps its stamps on webpack', () => {
  expect(nextLimit('13.5.11', 'webpack')).toMatchObject({ isOff: false });
});
