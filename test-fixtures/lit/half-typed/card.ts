import { html } from 'lit';

html`<p>${a.}</p>`;
