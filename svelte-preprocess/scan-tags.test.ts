import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import type { Tag } from '../shared-loc/tag.ts';
import { components, SEEDED, write } from '../test-fixtures/support/generate.ts';
import { parseTags } from './parse-tags.ts';
import { scanTags } from './scan-tags.ts';

const outline = (tags: Tag[]) =>
  tags.map(({ name, start, end, insertAt }) => `${name} ${start} ${insertAt} ${end}`).sort();

function parsed(code: string): Tag[] | undefined {
  try {
    return parseTags(code, import.meta.filename);
  } catch {
    return undefined;
  }
}

test("whatever both the scanner and Svelte's parser accept, they read alike", async () => {
  const slip = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.constantFrom('', ...'<>{}/"\'`\\=*\n ', '//', '${', '<!--'),
  );
  let compared = 0;
  const property = fc.property(components, fc.array(slip, { maxLength: 2 }), (nodes, slips) => {
    const code = slips.reduce(
      (text, [place, cut, typed]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + typed + text.slice(at + cut);
      },
      write(nodes, 'svelte'),
    );
    const scanned = scanTags(code);
    const reference = scanned && parsed(code);
    if (!scanned || !reference) return;
    compared++;
    expect(outline(scanned)).toEqual(outline(reference));
  });
  await fc.assert(property, { ...SEEDED, numRuns: SEEDED.numRuns * 10 });
  expect(compared).toBeGreaterThan(SEEDED.numRuns);
});

test.each([
  '<p>{a / b} {c/2}\n</p>',
  '<p title="{`a${{ b: `}` }.b}`}">{n++}</p>',
  '<p onclick={() => {\n // it\'s }\n}}>{s.replace(/ +/g, "")}\n</p>',
  '{#each a as { b }, i (b)}<br>{:else}<p {b} {...c}></p>{/each}',
  '<textarea>{a}</textarea><svelte:head><script>"<p>"</script></svelte:head>',
])('reads %j by itself', (code) => {
  expect(outline(scanTags(code)!)).toEqual(outline(parsed(code)!));
});

test.each([
  '<ul><li>a<li>b</ul>',
  '<p>{/}<b>/.test(a)}</p>',
  '<p>{a.split(/\\//)}</p>',
  '<textarea><b></b></textarea>',
  '<p>{a +}</p>',
  '<p>{}</p>',
  '<p>{f(}</p>',
  '<p class="a></p>',
  '<p>',
  '{#if a}<p>{/if}</p>',
  '{#if}<p></p>{/if}',
  '{:else}',
])('leaves %j to the parser', (code) => {
  expect(scanTags(code)).toBeUndefined();
});
