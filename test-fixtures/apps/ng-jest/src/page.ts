import { Component, input, signal } from '@angular/core';

@Component({ selector: 'app-badge', template: '<b data-mark="badge">{{ label() }}</b>' })
export class Badge {
  readonly label = input('');
}

@Component({ selector: 'app-card', templateUrl: './card.html' })
export class Card {}

@Component({
  selector: 'app-page',
  imports: [Badge, Card],
  template: `
    <h1 data-mark="title">It\'s é</h1>
    @for (label of labels(); track label) {
      <app-card data-mark="card-host"><app-badge data-mark="badge-host" [label]="label" /></app-card>
    }
  `,
})
export class Page {
  readonly labels = signal(['new']);
}
