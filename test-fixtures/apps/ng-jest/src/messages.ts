import { Component } from '@angular/core';

@Component({
  selector: 'app-notice',
  template: `<p i18n>Inline <b>one</b>, <b>two</b> and <i>three</i></p>`,
})
export class Notice {}

@Component({ selector: 'app-messages', imports: [Notice], templateUrl: './messages.html' })
export class Messages {
  count = 2;
  kind = 'a';
}
