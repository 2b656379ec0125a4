import { css, html, LitElement } from 'lit';

class UiCard extends LitElement {
  static properties = { heading: {} };
  static styles = css`h3 { color: teal; }`;

  render() {
    return html`<article data-mark="box"><h3 data-mark="card">${this.heading}</h3><slot></slot></article>`;
  }
}

customElements.define('ui-card', UiCard);
