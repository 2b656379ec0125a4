// Usage: node stamp.mjs <file>... Stamps the files in place.
import { readFileSync, writeFileSync } from 'node:fs';
import { stampComponent, stampTemplate } from 'locstamp/angular';

for (const file of process.argv.slice(2)) {
  const stamp = file.endsWith('.html') ? stampTemplate : stampComponent;
  writeFileSync(file, stamp(readFileSync(file, 'utf8'), file).code);
}
