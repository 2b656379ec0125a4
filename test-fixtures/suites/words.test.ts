// `locateText` in a running React page: the rows of what people point at.

import { expect, test } from '@jest/globals';
import { useOverlayPages } from '../support/overlay-page.ts';

const open = useOverlayPages();

/** Each `→` stands before the words that the element with the same `id` shows. */
const FILES: Record<string, string> = {
  'App.jsx': `import { Card } from 'lib/Card.jsx';
import { Btn, Title } from './parts.jsx';
import { links } from './links.js';
import words from './words.json';
const fromServer = atob('QWRtaW4=');
export const App = () => <main>
  <Title id="wrapped">→Quarterly sales</Title>
  <Btn id="prop" label="→Send parcel" />
  <button id="beside"><svg /> →Download</button>
  <nav>{links.map((link) => <span key={link.id} id={link.id}>{link.title}</span>)}</nav>
  <Card title="→Heading">→Body copy</Card>
  <input id="field" placeholder="→Search" />
  <h1 id="json">{words.shop.name}</h1>
  <p id="pieces">→Hello {fromServer}, →welcome</p>
  <p id="remote">{fromServer}</p>
  <a id="outer"><b>→Inner words</b></a>
</main>;`,
  'parts.jsx': `export const Title = (p) => <div {...p} />;
export const Btn = ({ id, label }) => <button id={id}>{label}</button>;`,
  'links.js': `export const links = [
  { id: 'home', title: '→Home' },
  { id: 'one', title: 'Twin' },
  { id: 'two', title: 'Twin' },
];`,
  'words.json': '{ "shop": { "name": "→Tea house" } }',
  'node_modules/lib/Card.jsx': `export const Card = ({ title, children }) =>
  <div><h2 id="title">{title}</h2><div id="body">{children}</div></div>;`,
};

function placeOf(words: string) {
  const [file, code] = Object.entries(FILES).find(([, each]) => each.includes(`→${words}`))!;
  const lines = code
    .slice(0, code.indexOf(`→${words}`))
    .replaceAll('→', '')
    .split('\n');
  return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
}

test('leads from the words on a page to where they are written', async () => {
  const saved = Object.entries(FILES).map(([file, code]) => [file, code.replaceAll('→', '')]);
  const { page } = await open(Object.fromEntries(saved));
  const locate = (node: string) =>
    page.evaluate<any>(`inspector.locateText(document.querySelector('#${node})`);
  const shown = {
    wrapped: 'Quarterly sales',
    prop: 'Send parcel',
    beside: 'Download',
    home: 'Home',
    title: 'Heading',
    body: 'Body copy',
    field: 'Search',
    json: 'Tea house',
    pieces: 'Hello',
    outer: 'Inner words',
  };
  for (const [id, words] of Object.entries(shown)) {
    const loc = placeOf(words);
    expect([id, await locate(`${id}')`)]).toEqual([id, { loc, candidates: [loc] }]);
  }
  const { loc: piece } = await locate("pieces').lastChild");
  expect(piece).toEqual({ ...placeOf('welcome'), column: placeOf('welcome').column - 2 });
  expect(await locate("remote')")).toEqual({ loc: null, candidates: [] });
  expect(await locate("two')")).toEqual({
    loc: null,
    candidates: [3, 4].map((line) => ({ file: 'links.js', line, column: 24 })),
  });
  await expect(locate("none')")).rejects.toThrow('locateText needs a DOM element or a text node.');
});
