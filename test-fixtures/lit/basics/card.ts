import { css, html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { ref } from 'lit/directives/ref.js';

@customElement('my-card')
export class MyCard<T> extends LitElement {
  static styles = css`a::after { content: '<b>'; }`;
  @property() accessor items = <T[]>[];

  render() {
    return html`
      <style>p::after { content: "<i>"; }</style>
      <!-- <u> ${this.title} -->
      <section class="a ${this.id > '<s>' ? 'b' : "c"}" title=${this.title}>
        <input .value=${this.title} ?hidden=${!this.id} @input="${(e: Event) => e}" ${ref()}>
        <input value=${this.title}/><br/><img alt=>
        <textarea><b></textarea>
        <ul>${this.items.map((item) => html`<li>${item ? html`<b>${item}</b>` : nothing}`)}</ul>
        <my-list .row=${() => html`<tr><td>a</td></tr>`}><slot name="a"><em></em></slot></my-list>
        <table><tr>${[]}<td>b</td></tr></table>
        <template><p></p></template>
        <a data-loc="kept.ts:1:1"></a>
      </section>
    `;
  }
}
