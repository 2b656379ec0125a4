import { html as h, svg } from 'lit-html';
import * as Lit from 'lit';
import { html as old } from '@polymer/lit-element/lit-element.js';
import { html as remote } from 'https://cdn.jsdelivr.net/gh/lit/dist@3/core/lit-core.min.js';
import { html as watched } from '@lit-labs/signals';

const { html: required } = require('lit-element');
const { html: later } = await import('lit');
const alias = h;
const { html: picked } = Lit;

export const all = [
  h`<a></a>`,
  svg`<g><path d=${1}/><style/><circle/></g>`,
  Lit.html`<b></b>`,
  Lit['mathml']`<mi>x</mi>`,
  (0, Lit.html)`<i></i>`,
  old`<p></p>`,
  remote`<q></q>`,
  watched`<s></s>`,
  required`<u></u>`,
  later`<dd></dd>`,
  alias`<dl></dl>`,
  picked`<dt></dt>`,
];
