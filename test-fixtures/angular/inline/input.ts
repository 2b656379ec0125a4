import * as ng from '@angular/core';
import { Component as Cmp } from '@angular/core';
import { Component } from '@stencil/core';

const SHARED = '<p>not a literal here</p>';

@Cmp({ selector: 'a-one', template: '<h1 class=\'a\'>It\'s</h1>\n<p\n>\u00e9 \x41<b title="x"></b></p>' })
export class Single {}

@Cmp({ selector: 'a-two', "template": "<h2 class=\"a\">Two</h2><hr>" })
export class Double {}

@ng.Component({
  selector: 'a-three',
  template: `
    <section [title]="\`a\`">
      @if (on) { <a-one /> } \${{ price }}
    </section>
  ` as string,
})
export class Backtick {}

export function inSpec() {
  @Cmp({ template: '<i>first \
  </i><u>second</u>' })
  class Nested {}
  return Nested;
}

@Cmp({ template: SHARED })
export class Indirect {}

@Cmp({ template: `<p>${SHARED}</p>` })
export class Substituted {}

@Component({ template: '<p>not Angular</p>' })
export class Foreign {}
