import { afterEach, beforeEach, expect, jest } from '@jest/globals';

/** Fails any test of the calling file during which locstamp or a compiler prints a warning. */
export function forbidWarnings(): void {
  const warn = jest.spyOn(console, 'warn');
  beforeEach(() => void warn.mockClear());
  afterEach(() => expect(warn.mock.calls).toEqual([]));
}
