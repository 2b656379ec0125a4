import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Card } from './card';

@Component({
  selector: 'app-root',
  imports: [Card],
  template: `
    @for (heading of headings; track heading) {
      <app-card tone="calm" [heading]="heading" [order]="order" [when]="when" [lookup]="lookup" [open]="true">
        A star
      </app-card>
    }
  `,
})
class App {
  headings = [`It's "one"`, 'Two'];
  order = { count: 2, tags: ['a', 'b'] };
  when = new Date(0);
  lookup = new Map<string, string>();
}

bootstrapApplication(App);
