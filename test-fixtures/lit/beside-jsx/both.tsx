import { html } from 'lit';

export const view = <div>{html`<p>${(<b />)}</p>`}</div>;
