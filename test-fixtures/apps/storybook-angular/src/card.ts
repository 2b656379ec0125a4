import { Component, inject, Injectable, Input, input, model, output } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class CartStore {}

@Component({
  selector: 'app-card',
  template: `
    <article [attr.data-tone]="shade">
      <h2>{{ title() }}</h2>
      @if (open()) {
        <p>{{ order().count + 1 }} {{ order().tags.join('+') }} {{ when.toISOString() }}</p>
      }
      <button (click)="pick.emit(title())">Pick</button>
      <footer><ng-content /></footer>
    </article>
  `,
})
export class Card {
  readonly store = inject(CartStore);
  readonly title = input.required<string>({ alias: 'heading' });
  readonly order = input.required<{ count: number; tags: string[] }>();
  readonly lookup = input<Map<string, string>>();
  readonly open = model(false);
  readonly pick = output<string>();
  @Input() when!: Date;
  @Input('tone') shade = '';
}
