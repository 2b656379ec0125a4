import leven from 'leven';
import { LocstampError } from './browser/error.ts';
import { util } from './load.ts';

export interface Rule {
  /** Ends the sentence "The option must be …". */
  expected: string;
  accepts(value: unknown): boolean;
}

export type Rules<T> = Record<keyof T, Rule>;

export const aBoolean: Rule = {
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

export function listOf(accepts: Rule['accepts']): Rule['accepts'] {
  return (value) => Array.isArray(value) && value.every(accepts);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Gives the options back typed, or throws for the first that is unknown or of the wrong type. */
export function checkOptions<T>(input: unknown, rules: Rules<T>): T {
  if (input === undefined) return {} as T;
  if (!isRecord(input)) fail(`The options must be an object, but got ${show(input)}.`);
  for (const [name, value] of Object.entries(input)) {
    if (!Object.hasOwn(rules, name)) fail(`Unknown option "${name}". ${hint(name, rules)}`);
    const rule = rules[name as keyof T];
    if (value !== undefined && !rule.accepts(value)) {
      fail(`The option "${name}" must be ${rule.expected}, but got ${show(value)}.`);
    }
  }
  return input as T;
}

function hint(name: string, rules: object): string {
  const known = Object.keys(rules);
  const typed = name.toLowerCase();
  const likely =
    known.find((option) => leven(typed, option.toLowerCase()) <= 2) ??
    known.find((option) => typed.includes(option) || option.toLowerCase().startsWith(typed));
  return likely ? `Did you mean "${likely}"?` : `The options are: ${known.join(', ')}.`;
}

function show(value: unknown): string {
  return util().inspect(value, { depth: 1, breakLength: Infinity, maxStringLength: 80 });
}

function fail(message: string): never {
  throw new LocstampError('BAD_OPTION', message);
}

export function requireText(input: Record<string, unknown>, name: string): string {
  const value = input[name];
  if (typeof value === 'string' && value !== '') return value;
  throw new LocstampError('BAD_ARGUMENT', `"${name}" must be a string that is not empty.`);
}
