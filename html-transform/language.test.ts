// What the tools make of a page, and that they tell it from a component's template.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { editSource, readSource } from '../dev-server/index.ts';
import { encode } from '../shared-loc/browser/encode.ts';
import { editWords } from '../source/edit/edit.ts';
import { survey } from '../source/manifest/survey.ts';
import { Project } from '../source/project.ts';
import { useScratch } from '../test-fixtures/support/scratch.ts';
import { useWords } from '../test-fixtures/support/words.ts';
import { stampHtml } from './index.ts';

const [scratch, look] = [useScratch(), useWords()];
const page = (markup: string) => `<!doctype html>\n${markup}`;
const ANGULAR = `import { Component } from '@angular/core';
@Component({ templateUrl: './index.html' }) class Card {}`;

test.each([
  ['<p>\n  Tea &amp;\n  cake</p>', 'Tea & cake'],
  ['<li>Tea<li>Cake', 'Tea'],
  ['<p>@if {a}</p>', '@if {a}'],
  ['<p>50% or 60%</p>', '50% or 60%'],
  ['<p>Hi <%= name %></p>', null],
  ['<p>%VITE_NAME%</p>', null],
  ['<noscript>Tea</noscript>', null],
  ['<BR>', null],
])('the preview of %j has the text %j', (markup, text) => {
  const root = scratch({ 'a.html': page(markup) });
  expect(readSource('a.html:2:1', { root })).toMatchObject({ text, component: null });
});

test('a value with a placeholder is not static', () => {
  const root = scratch({ 'a.ejs': page('<a href="%PUBLIC_URL%/a" id=b title="%C3%A9">') });
  const { attributes } = readSource('a.ejs:2:1', { root });
  expect(attributes.map(({ value }) => value)).toEqual([null, 'b', '%C3%A9']);
});

test.each([
  ['§<p>→Tea &amp; cake</p>', 'Tea & cake', {}],
  ['§<p>One <b>two</b> →three</p>', 'One three', { at: 4 }],
  ['§<p>One<!-- two -->→three</p>', 'Onethree', { at: 3 }],
  ['§<p>→Hello <%= name %></p>', 'Hello Ada', {}],
  ['§<p>%VITE_NAME% →is here</p>', 'Ada is here', { at: 4 }],
  ['<ul><li>Tea§<li>→Tea</ul>', 'Tea', {}],
  ['§<input PLACEHOLDER=→Name>', 'Name', { attribute: 'placeholder' }],
  ['<template>§<p>→Tea</p></template>', 'Tea', {}],
  ['§<p>Loading</p>', 'What a script wrote', {}],
  ['§<p><%= "Tea" %></p>', 'Tea', {}],
])('the words of %s', (markup, text, more) => {
  const { found, expected } = look({ 'a.html': page(markup) }, text, more);
  expect(found).toEqual(expected);
});

describe('typed text stays text', () => {
  async function type(markup: string, text: string): Promise<string> {
    const { project, matches } = look({ 'a.html': page(markup) }, 'Old');
    const { loc, hash } = project.shownTexts.giveOut(matches[0]!);
    await editWords(project, { written: encode(loc), hash, change: { text } });
    return readFileSync(join(project.root, 'a.html'), 'utf8').split('\n')[1]!;
  }

  test.each([
    ['<b> & me@home', '&lt;b&gt; &amp; me@home'],
    ['<%= a %> {{ b }}', '&lt;%= a %&gt; &#123;&#123; b &#125;&#125;'],
    ['%VITE_KEY% of 50%', '&#37;VITE_KEY% of 50%'],
    ['a\u00a0b', 'a&#160;b'],
  ])('%j', async (typed, written) => {
    expect(await type('§<p><hr-like></hr-like> Old </p>', typed)).toContain(`> ${written} </p>`);
  });

  test('where Vue may compile the page, braces are refused', async () => {
    const markup = '<script src="vue.js"></script><div id="app">§<p>Old</p></div>';
    await expect(type(markup, '{{ a }}')).rejects.toThrow('Vue may compile');
  });

  test('in an attribute', async () => {
    const root = scratch({ 'a.html': page('<img alt=a>') });
    const loc = 'a.html:2:1';
    const change = { attribute: 'alt', value: '"%VITE_KEY%" %C3%A9' };
    await editSource({ loc, hash: readSource(loc, { root }).hash, change }, { root });
    expect(readFileSync(join(root, 'a.html'), 'utf8')).toBe(
      page('<img alt="&quot;&#37;VITE_KEY%&quot; %C3%A9">'),
    );
  });
});

describe('pages and templates', () => {
  const BODY = '<body><p>{{ "Tea" }}</p></body>';

  test.each([
    ['Angular', { 'card.ts': ANGULAR }],
    ['Vue', { 'Card.vue': '<template src="./index.html" />' }],
  ])("%s's template stays one, however much it looks like a page", (_, owner) => {
    const root = scratch({ ...owner, 'index.html': BODY });
    expect(readSource('index.html:1:7', { root })).toMatchObject({
      text: 'Tea',
      component: 'Card',
    });
    const marked = '<body>§<p>{{ "→Tea" }}</p></body>';
    const { found, expected } = look({ ...owner, 'index.html': marked }, 'Tea');
    expect(found).toEqual(expected);
  });

  test('a page stays one where Angular and Vue are installed', () => {
    const root = scratch({ 'about.html': BODY });
    expect(readSource('about.html:1:7', { root })).toMatchObject({ text: null, component: null });
  });

  test('a page is scanned, and its IDs lead back to it', () => {
    const code = page('<h1>Tea</h1>');
    const root = scratch({ 'index.html': code });
    const stamped = stampHtml(code, join(root, 'index.html'), { root, format: 'id' })!.code;
    const id = /data-loc="(.*?)"/.exec(stamped)![1]!;
    expect(new Project({ root }).locate(id)).toEqual({ file: 'index.html', line: 2, column: 1 });
  });

  test("a survey counts a page's tags only where no component has any", () => {
    const surveyOf = (files: Record<string, string>, options = {}) => {
      const root = scratch({ 'index.html': page('<p></p><p></p>'), ...files });
      return survey(root, root, options, () => false);
    };
    expect(surveyOf({ 'main.js': '' })).toMatchObject({ elements: 2, isOfPages: true });
    expect(surveyOf({ 'A.jsx': '<p />' }, { exclude: 'A.jsx' })).toMatchObject({
      elements: 0,
      leftOut: { file: 'A.jsx' },
    });
  });
});
