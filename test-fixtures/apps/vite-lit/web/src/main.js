import { configureLocalization } from '@lit/localize';
import { generateMsgId } from '@lit/localize/internal/id-generation.js';
import { html, render } from 'lit';
import './app.ts';

const id = generateMsgId(['Good <b>day</b>'], true);
const { setLocale } = configureLocalization({
  sourceLocale: 'en',
  targetLocales: ['de'],
  loadLocale: async () => ({ templates: { [id]: 'Guten Tag' } }),
});

setLocale('de').then(() =>
  render(html`<shop-app data-mark="app" shop="Tea room"></shop-app>`, document.querySelector('#app')),
);
