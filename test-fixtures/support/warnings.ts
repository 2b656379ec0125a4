import { jest } from '@jest/globals';

/** Runs `action` and gives what it wrote with `console.warn`, or with another console method. */
export async function captureWarnings<T>(
  action: () => T | Promise<T>,
  method: 'warn' | 'log' = 'warn',
): Promise<{ result: T; warnings: string[] }> {
  const warnings: string[] = [];
  const spy = jest.spyOn(console, method).mockImplementation((text) => void warnings.push(text));
  try {
    return { result: await action(), warnings };
  } finally {
    spy.mockRestore();
  }
}
