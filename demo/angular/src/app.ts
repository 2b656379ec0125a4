import { Component, signal } from '@angular/core';
import { Seats } from './seats.ts';
import { Ticket } from './ticket.ts';

@Component({
  selector: 'main',
  imports: [Seats, Ticket],
  template: `
    <section class="card angular" aria-label="External template">
      <p class="framework">External template <code>src/seats.component.html</code></p>
      <demo-seats class="widget" [(chosen)]="chosen" />
    </section>
    <section class="card angular" aria-label="Inline template">
      <p class="framework">Inline template <code>src/ticket.ts</code></p>
      <demo-ticket class="widget" [seats]="chosen()" (cleared)="chosen.set([])" />
    </section>
  `,
})
export class App {
  protected readonly chosen = signal(['C4', 'C5']);
}
