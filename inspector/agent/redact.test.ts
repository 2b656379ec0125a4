import { expect, test } from '@jest/globals';
import { isSecretKey, redactor } from './redact.ts';
import { serialise } from './serialise.ts';

const redact = redactor([]);
const json = (value: unknown, budget = 1500) => serialise(value, redact, budget);

test.each([
  ['write to a.b+c@example.co.uk now', 'write to [redacted] now'],
  ['/u?mail=a%40example.com', '/u?mail=[redacted]'],
  ['4242 4242 4242 4242, 3782-822463-10005', '[redacted], [redacted]'],
  [`eyJ${'a'.repeat(10)}.bbbb.cccc`, '[redacted]'],
  [`Bearer ${'a'.repeat(20)}`, '[redacted]'],
  [`key sk_test_${'a'.repeat(20)}`, 'key [redacted]'],
  ['a1'.repeat(20), '[redacted]'],
  ['/cb?access_token=abc&page=2', '/cb?access_token=[redacted]&page=2'],
  ['postgres://app:word@db/x', 'postgres://app:[redacted]@db/x'],
])('%s', (text, redacted) => {
  expect(redact(text)).toBe(redacted);
});

test.each([
  '4242 4242 4242 4241',
  '1766190000003',
  'src/App.tsx:14:3',
  '@media',
  'react@19.3.1',
  'btn-primary rounded-2xl',
])('%s stays', (text) => {
  expect(redact(text)).toBe(text);
});

test('secret names are known in any spelling, and look-alikes are not', () => {
  const secret = [
    'password',
    'newPassword',
    'API_KEY',
    'apikey',
    'x-auth',
    'accessToken',
    'clientSecret',
    'cardNumber',
    'cvc',
    'pin',
  ];
  const plain = ['author', 'key', 'passenger', 'spinner', 'keyboard', 'cardNote', 'label'];
  expect([...secret, ...plain].filter(isSecretKey)).toEqual(secret);
});

test('serialises cycles, throwing getters, and what JSON lacks', () => {
  const twice = { a: 1 };
  const value: any = {
    shared: [twice, twice],
    get broken() {
      throw new Error('a@example.com');
    },
    proxy: new Proxy({}, { ownKeys: () => (null as any).x }),
    map: new Map([
      ['token', 'a'],
      ['b@example.com', 'c'],
    ]),
    others: [new Set([1n]), new Date(0), NaN, undefined, function go() {}, 4242424242424242],
    later: { then() {}, _debugInfo: [] },
    nested: { user: { password: { any: 'thing' } } },
  };
  value.self = value;
  expect(json(value)).toEqual({
    shared: [twice, twice],
    broken: '[throws when read]',
    proxy: '[throws when read]',
    map: { token: '[redacted]', '[redacted]': 'c' },
    others: [['1'], '1970-01-01T00:00:00.000Z', 'NaN', null, '[function go]', '[redacted]'],
    nested: { user: { password: '[redacted]' } },
    later: '[Promise]',
    self: '[circular]',
  });
});

test('huge values stay near the budget, and a cut leaves no piece of a secret', () => {
  const wide = Array(1e6).fill(Array(1e3).fill({ text: 'x'.repeat(1e6) }));
  expect(JSON.stringify(json(wide)).length).toBeLessThan(2500);
  expect(json(`${'x '.repeat(145)}somebody.long@example.com`)).not.toContain('somebody');
});
