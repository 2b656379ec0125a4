import { NgTemplateOutlet } from '@angular/common';
import { Component, input, TemplateRef } from '@angular/core';

@Component({
  selector: 'app-shelf',
  imports: [NgTemplateOutlet],
  template: `<nav><ng-container *ngTemplateOutlet="shown()" /></nav>`,
})
export class Shelf {
  shown = input<TemplateRef<unknown>>();
}

@Component({ selector: 'app-box', template: `<section><ng-content /></section>` })
export class Box2 {}

@Component({ selector: 'app-frame', imports: [Box2], template: `<app-box><ng-content /></app-box>` })
export class Frame {}

@Component({ selector: 'app-badge', template: `{{ text() }}` })
export class Badge {
  text = input('Draft', { alias: 'says' });
}

const MARKUP = '<s id="unstamped">Old</s>';

@Component({ selector: 'app-constant', template: MARKUP })
export class Constant {}

@Component({ selector: 'app-confirm', template: `<p id="confirm">Sure?</p>` })
export class Confirm {}
