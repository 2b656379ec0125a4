import { Component } from '@angular/core';

@Component({ selector: 'app-root', standalone: false, templateUrl: './app.html' })
export class App {
  items = ['tea', 'milk'];
}

@Component({
  selector: 'app-badge',
  standalone: false,
  template: `<h2 data-mark="badge">New</h2>`,
})
export class Badge {}
