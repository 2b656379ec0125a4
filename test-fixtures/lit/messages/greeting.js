import { msg as translate } from '@lit/localize';
import { html } from 'lit';
import { msg } from './localize.js';

html`<p>${msg(html`Hello <b>${html`<i>you</i>`}</b>`)} ${translate((html`<u>Bye</u>`))}</p>`;
