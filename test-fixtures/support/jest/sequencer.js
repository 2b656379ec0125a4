import Sequencer from '@jest/test-sequencer';

/** The longest files, longest first. One that started late would leave the other worker idle. */
const LONGEST = [
  /conformance.(even|odd)\./,
  /conformance.quick-/,
  /suites.packaging\./,
  /suites.(old-hosts|arrival-hosts|stories|webpack|angular-builder)\./,
];

/** @param {{ path: string }} test */
function rank({ path }) {
  const index = LONGEST.findIndex((pattern) => pattern.test(path));
  return index === -1 ? LONGEST.length : index;
}

/** Until Jest has timed the files it goes by their size, and the conformance files are tiny. */
export default class LongestFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => rank(a) - rank(b));
  }
}
