import { msg } from '@lit/localize';
import { html, LitElement, svg } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { html as staticHtml, literal } from 'lit/static-html.js';
import '../../ui/card.js';
import { page } from './routes/$id/crème brûlée 日本.js';

const Tag = literal`h2`;

@customElement('shop-app')
export class ShopApp extends LitElement {
  @property() shop = '';
  @state() teas: string[] = ['Assam', 'Sencha'];

  createRenderRoot() {
    return this;
  }

  render() {
    return html`
      <h1 data-mark="heading" class="title ${this.shop && 'named'}">${this.shop}</h1>
      <ui-card data-mark="call" .heading=${'Today'} ?hidden=${false} @click=${() => {}}>
        <ul data-mark="list" ${ref()}>
          ${repeat(this.teas, (tea) => html`<li data-mark="item" title=\"a > b\">${tea}</li>`)}
        </ul>
      </ui-card>
      <img data-mark="image" alt=${this.shop}/>
      <svg data-mark="svg">${svg`<circle data-mark="circle" r=${4}/><g data-mark="group"/>`}</svg>
      <p data-mark="message">${msg(html`Good <b>day</b>`)}</p>
      ${staticHtml`<${Tag} data-mark="static">Static</${Tag}>`} ${page}
    `;
  }
}
