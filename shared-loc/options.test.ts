import { expect, test } from '@jest/globals';
import { readOptions } from './options.ts';

test.each([
  [{ exlude: [] }, /"exlude".*Did you mean "exclude"/],
  [{ attributeName: 'a' }, /Did you mean "attribute"/],
  [{ ignorepackage: [] }, /Did you mean "ignorePackages"/],
  [{ colour: 1 }, /"colour".*enabled, root/],
  [{ toString: 1 }, /Unknown option "toString"/],
  [{ enabled: 'true' }, /"enabled" must be true or false, but got 'true'/],
  [{ root: '' }, /"root"/],
  [{ include: [1] }, /"include" must be a glob/],
  [{ attribute: 'data loc' }, /"attribute"/],
  [{ attribute: 'dataLoc' }, /"attribute".*lower-case/],
  [{ format: 'hex' }, /"format" must be one of "plain", "base64"/],
  [{ ignorePackages: 'ui' }, /"ignorePackages" must be a list/],
  [{ readAsData: ['Say'] }, /"readAsData" must be an object with lists/],
  [{ readAsData: { tag: ['Say'] } }, /"readAsData".*"tags"/],
  [{ readAsData: { tags: 'Say' } }, /"readAsData"/],
  [{ shouldTag: true }, /"shouldTag" must be a function/],
  ['src', /must be an object/],
  [null, /must be an object/],
])('%j is refused', (options, message) => {
  expect(() => readOptions(options)).toThrow(
    expect.objectContaining({ code: 'BAD_OPTION', message: expect.stringMatching(message) }),
  );
});

test('an undefined value means the default', () => {
  expect(readOptions({ root: undefined })).toEqual({});
});
