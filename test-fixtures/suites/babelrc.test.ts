import { describe, expect, test } from '@jest/globals';
import { compileWithBabelrc } from '../support/babel.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { oldestNode } from '../support/oldest-node.ts';

describe.each([7, 8] as const)('locstamp/babel in a .babelrc, on Babel %i', (major) => {
  async function compile(NODE_ENV?: string): Promise<string> {
    // Babel 8 itself needs a later Node.
    const node = major === 7 ? await oldestNode() : {};
    return compileWithBabelrc(major, '{ "plugins": ["locstamp/babel"] }', { ...node, NODE_ENV });
  }

  const stamps = async () => expect(await compile()).toContain('"data-loc": "src/App.jsx:2:3"');
  test('stamps by default', stamps, INSTALL_TIMEOUT);

  test.each(['production', 'test'])('is off when NODE_ENV is %s', async (env) => {
    const code = await compile(env);
    expect(code).toContain('"Hi"');
    expect(code).not.toContain('data-loc');
  });
});
