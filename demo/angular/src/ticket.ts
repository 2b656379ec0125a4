import { Component, input, output } from '@angular/core';

@Component({
  selector: 'demo-ticket',
  styleUrl: './ticket.css',
  template: `
    <header>
      <h2>Your tickets</h2>
      <button (click)="cleared.emit()">Clear</button>
    </header>
    <ul>
      @for (seat of seats(); track seat) {
        <li>
          <b>{{ seat }}</b>
          <span>Friday, 20:30</span>
          <data [value]="price">€{{ price }}</data>
        </li>
      } @empty {
        <li>Pick a seat to get a ticket.</li>
      }
    </ul>
    <p>
      Total <output>€{{ seats().length * price }}</output>
    </p>
  `,
})
export class Ticket {
  readonly seats = input.required<string[]>();
  readonly cleared = output();

  protected readonly price = 12;
}
