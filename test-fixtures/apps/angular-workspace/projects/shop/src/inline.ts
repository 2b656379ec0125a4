import { Component, Directive, inject, TemplateRef, ViewContainerRef } from '@angular/core';

@Component({
  selector: 'app-banner',
  template: `
    <header data-mark="banner">
      <h2 data-mark="banner-title">Sale</h2>
    </header>
  `,
  styles: 'h2 { color: crimson; }',
})
export class Banner {}

@Component({ selector: '[appBadge]', template: 'It\'s\n<i data-mark="after-escapes">new</i>' })
export class Badge {}

@Directive({ selector: '[appTwice]' })
export class Twice {
  constructor() {
    const [container, template] = [inject(ViewContainerRef), inject(TemplateRef)];
    container.createEmbeddedView(template);
    container.createEmbeddedView(template);
  }
}
