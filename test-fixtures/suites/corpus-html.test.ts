import { beforeAll, expect, test } from '@jest/globals';
import { stampHtml } from '../../html-transform/index.ts';
import { stampServed } from '../../html-transform/served/stamp.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import { removeStamps, stampAt } from '../support/corpus/oracle.ts';
import { loadPackage, type CorpusFile } from '../support/corpus/packages.ts';
import { forbidWarnings } from '../support/corpus/warnings.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { useBrowser } from '../support/use-browser.ts';

forbidWarnings();
const browser = useBrowser();
let files: (CorpusFile & { stamped: string })[];

beforeAll(async () => {
  files = (await loadPackage('startbootstrap-sb-admin-2')).map((file) => ({
    ...file,
    stamped: stampHtml(file.source, file.filename, { root: file.root })!.code,
  }));
}, INSTALL_TIMEOUT);

/** By text search, which these pages allow: their scripts hold no markup. */
function dueStamps(file: CorpusFile): string[] {
  const tags = file.source.matchAll(/<!--[^]*?-->|<head>[^]*?<\/head>|<(?!script)(\w+)/g);
  return [...tags].flatMap(({ 1: name, index }) => (name ? `${name} ${stampAt(file, index)}` : []));
}

test('Chromium finds each written tag of sb-admin-2 with its own stamp', async () => {
  const page = await browser().newPage();
  for (const file of files) {
    expect(removeStamps(file.stamped)).toBe(file.source);
    const shown = await page.evaluate(
      (html) =>
        [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('[data-loc]')].map(
          (each) => `${each.localName} ${each.getAttribute('data-loc')}`,
        ),
      file.stamped,
    );
    expect(shown).toEqual(dueStamps(file));
  }
  expect([files.length, files.flatMap(dueStamps).length]).toEqual([14, 3046]);
});

test('each tag is found again after a host has rewritten URLs, minified and added to the page', () => {
  const serve = (html: string) =>
    html
      .replace(/ (src|href)="(?!#|http)/g, '$&/base/')
      .replace(/<!--[^]*?-->/g, '')
      .replace(/\s+/g, ' ')
      .replace(/<body[^>]*>/, '$&<div class="banner"><a href="#">New</a></div>');
  for (const { root, filename, source, stamped } of files) {
    const served = stampServed(new Stamper({ root }), filename, serve(source), { isFinal: true });
    expect(served).toBe(serve(stamped));
  }
});
