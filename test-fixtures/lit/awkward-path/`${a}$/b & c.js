import { html } from 'lit';

html`<p></p>`;
