// Usage: node scripts/prepare-script.js <hide|restore>
//
// A checkout and an install from git are built by the `prepare` script. A tarball is built already,
// yet npm warns of that script when it installs one. So it has another name while we pack.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';

const SHOWN = '"prepare":';
const HIDDEN = '"prepare-checkout":';

const [from, to] = process.argv[2] === 'hide' ? [SHOWN, HIDDEN] : [HIDDEN, SHOWN];
// By a rename, so that no reader meets half a file.
writeFileSync('package.json.tmp', readFileSync('package.json', 'utf8').replace(from, to));
renameSync('package.json.tmp', 'package.json');
