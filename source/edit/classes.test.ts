import { expect, test } from '@jest/globals';
import { useWords } from '../../test-fixtures/support/words.ts';
import { locateClasses } from './classes.ts';
import { applyText } from './words.ts';

const look = useWords();

function classesOf(files: Record<string, string>, shown: string) {
  const { project, query } = look(files, shown, { attribute: 'class' });
  return locateClasses(project, query);
}

const CN = `import { clsx } from 'clsx'; import { twMerge } from 'tailwind-merge';
  export function cn(...inputs) { return twMerge(clsx(inputs)); }`;
const BUTTON = `import { cva } from 'cva'; import { cn } from './cn';
  const variants = cva('flex rounded px-4', {
    variants: { variant: { outline: 'border', ghost: 'bare' }, size: { sm: 'h-8 rounded', lg: 'h-10 rounded' } },
    defaultVariants: { variant: 'outline' },
  });
  export const Button = ({ className, variant, ...rest }) => §<button className={cn(variants({ variant, className }))} {...rest} />;`;
const app = (call: string) => ({
  'cn.js': CN,
  'button.jsx': BUTTON,
  'app.jsx': `import { Button } from './button'; export const App = () => ${call};`,
});
const vue = (markup: string) => `<template>${markup}</template>`;

test.each<[string, Record<string, string>, string, string[]]>([
  [
    'a call',
    { 'a.jsx': "§<p title='a' className={cn('a b', on && 'c', on ? 'd' : 'e')} />" },
    'a b e',
    ['a b', 'e'],
  ],
  [
    'a template literal',
    { 'a.jsx': '§<p className={`btn btn-${size} ${on ? "on" : "off"}`} />' },
    'btn btn-lg on',
    ['btn btn-', 'on'],
  ],
  [
    'a table',
    { 'a.jsx': "const TONES = { ok: 'green', bad: 'red' }; §<p className={TONES[tone]} />" },
    'red',
    ['red'],
  ],
  [
    'keys',
    { 'a.jsx': "§<p className={clsx({ open, 'is-on': on, off: !on })} />" },
    'open is-on',
    ['open', 'is-on'],
  ],
  [
    'no option of another function',
    { 'a.jsx': '§<p className={styles({ block: true })} />' },
    'block',
    [],
  ],
  [
    'no key of a CSS module',
    { 'a.jsx': "import s from './a.module.css'; §<p className={s['card']} />" },
    'card',
    [],
  ],
  [
    'cva and the caller, less what was merged away',
    app('①<Button variant="outline" className="px-2 outline" />'),
    'flex rounded border h-8 px-2 outline',
    ['flex rounded px-4', 'border', 'h-8 rounded', 'px-2 outline'],
  ],
  [
    'a spread',
    { 'a.jsx': 'const Box = (p) => §<div {...p} />; ①<Box className="a" />' },
    'a',
    ['a'],
  ],
  [
    'Vue',
    { 'a.vue': vue(`§<p class="a" :class="['b', { c: on }, on ? 'd' : 'e']" />`) },
    'a b c d',
    ['a', 'b', 'c', 'd'],
  ],
  [
    'Vue’s fallthrough',
    { 'Box.vue': vue('§<p class="a" />'), 'b.vue': vue(`①<Box class="b" :class="{ c }" />`) },
    'a b c',
    ['a', 'b', 'c'],
  ],
  ['Svelte', { 'a.svelte': `§<p class="a {on ? 'b' : 'c'}"></p>` }, 'a b', ['a ', 'b']],
  ['Svelte’s lists', { 'a.svelte': `§<p class={['a', { b }]}></p>` }, 'a b', ['a', 'b']],
  [
    'Angular',
    { 'a.html': `§<p class="a" [class]="on ? 'b' : 'c'" [ngClass]="{ d: on, 'e f': on }"></p>` },
    'a b d e f',
    ['a', 'b', 'd', 'e f'],
  ],
])('finds %s', (_, files, shown, expected) => {
  const found = classesOf(files, shown).strings.map(({ value }) => value);
  expect(found.sort()).toEqual(expected.sort());
});

test.each<[string, Record<string, string>, string | undefined]>([
  ['a wrapper that takes a class', app('①<Button />'), 'Button'],
  ['one that has it', app('①<Button className="a" />'), undefined],
  ['one whose spread can hold it', app('①<Button {...more} />'), undefined],
  [
    'the outer of two',
    { 'a.jsx': 'const A = (p) => §<p {...p} />, B = (p) => ①<A {...p} />; ②<B />' },
    'B',
  ],
  [
    'a wrapper that takes none',
    { 'a.jsx': 'const A = (p) => §<p id={p.id} />; ①<A />' },
    undefined,
  ],
  [
    'one whose own class would be lost',
    { 'a.jsx': 'const A = (p) => §<p className="a" {...p} />; ①<A />' },
    undefined,
  ],
  ['Vue’s fallthrough', { 'Box.vue': vue('§<p class="a" />'), 'b.vue': vue('①<Box />') }, 'Box'],
])('the call to add a class to, for %s', (_, files, name) => {
  expect(classesOf(files, 'a').caller?.tag.name).toBe(name);
});

test.each([
  ['a.jsx', '§<p className={cn({ a: on })} />', 'b', '{ b: on }'],
  ['a.jsx', '§<p className={cn({ a })} />', 'b c', "{ 'b c': a }"],
  ['a.vue', vue('§<p :class="{ a: on }" />'), 'w-1/2', "{ 'w-1/2': on }"],
  ['a.vue', vue("§<p :class='{ a }' />"), 'b-c', '{ "b-c": a }'],
  ['a.html', '§<p [ngClass]="{ a: on }"></p>', 'b-c', "{ 'b-c': on }"],
  [
    'a.jsx',
    "§<p className={cn('a')} />",
    "[&>svg]:w-4 before:content-['']",
    "'[&>svg]:w-4 before:content-[\\'\\']'",
  ],
])('in %s, %s takes %j', (file, code, typed, written) => {
  const [words] = classesOf({ [file]: code }, 'a').strings;
  expect(applyText({ words: words! }, typed)).toContain(written);
});
