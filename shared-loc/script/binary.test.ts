import { expect, test } from '@jest/globals';
import { readPackageJson } from '../../test-fixtures/support/install.ts';
import { checkout } from '../../test-fixtures/support/paths.ts';
import { binaryPackages } from './binary.ts';

test.each([
  ['darwin', 'arm64', false, 'darwin-arm64'],
  ['darwin', 'x64', false, 'darwin-x64'],
  ['win32', 'x64', false, 'win32-x64-msvc'],
  ['win32', 'ia32', false, 'win32-ia32-msvc'],
  ['win32', 'arm64', false, 'win32-arm64-msvc'],
  ['linux', 'x64', false, 'linux-x64-gnu'],
  ['linux', 'x64', true, 'linux-x64-musl'],
  ['linux', 'arm64', false, 'linux-arm64-gnu'],
  ['linux', 'arm64', true, 'linux-arm64-musl'],
  ['linux', 'arm', false, 'linux-arm-gnueabihf'],
  ['linux', 'ppc64', false, 'linux-ppc64-gnu'],
  ['linux', 's390x', false, 'linux-s390x-gnu'],
])('%s on %s, musl %s, tries %s first', (platform, arch, isMusl, wanted) => {
  const [first] = binaryPackages(platform, arch, () => isMusl);
  expect(first).toBe(`@swc/core-${wanted}`);
  expect(Object.keys(readPackageJson(checkout).optionalDependencies)).toContain(first);
});
