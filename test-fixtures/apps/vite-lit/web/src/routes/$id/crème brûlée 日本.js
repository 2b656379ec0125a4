import * as lit from 'lit';

export const page = lit.html`😀 <footer data-mark="page">Crème</footer>`;
