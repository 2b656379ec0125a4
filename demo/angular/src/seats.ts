import { Component, model } from '@angular/core';

@Component({
  selector: 'demo-seats',
  templateUrl: './seats.component.html',
  styleUrl: './seats.css',
})
export class Seats {
  readonly chosen = model.required<string[]>();

  protected readonly taken = ['A3', 'A4', 'B6', 'B7', 'B8', 'D1', 'D2'];
  protected readonly seats = ['A', 'B', 'C', 'D'].flatMap((row) =>
    Array.from({ length: 8 }, (_, index) => row + (index + 1)),
  );

  protected toggle(seat: string): void {
    this.chosen.update((chosen) =>
      chosen.includes(seat) ? chosen.filter((other) => other !== seat) : [...chosen, seat].sort(),
    );
  }
}
