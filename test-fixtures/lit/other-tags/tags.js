import { html, css } from 'lit';
import { html as htm } from 'htm/preact';
import { svg } from 'little-svg';
import * as polymer from '@polymer/polymer';

let either = html;
if (Math.random() > 0.5) either = htm;
const a = b, b = a;

export const none = [htm`<a></a>`, svg`<g></g>`, polymer.html`<b></b>`, css`<i>`, either`<p>`, a`<p>`];
export const plain = [`<p></p>`, '<p></p>', polymer[html]`<p>`, html.raw`<p>`];
export const parameter = (html) => html`<q></q>`;
export function hoisted() {
  return html`<s></s>`;
  function html() {}
}
{
  const { html } = polymer;
  html`<u></u>`;
}
export const only = html`<main>${htm`<aside></aside>`}</main>`;
