import '@angular/compiler';
import { Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideTranslateService, TranslatePipe, TranslateService } from '@ngx-translate/core';
import de from './i18n/de.json';
import en from './i18n/en.json';

@Component({
  selector: '#app',
  imports: [TranslatePipe],
  template: `
    <button id="ok" (click)="words.use('de')">{{ 'shop.ok' | translate }}</button>
    <p id="hi">{{ 'shop.hi' | translate: { name: 'Ann' } }}</p>
    <p id="cups">{{ 'shop.cups.' + (count === 1 ? 'one' : 'other') | translate: { count } }}</p>
  `,
})
class App {
  words = inject(TranslateService);
  count = 2;

  constructor() {
    this.words.setTranslation('en', en);
    this.words.setTranslation('de', de);
    this.words.use('en');
  }
}

bootstrapApplication(App, { providers: [provideTranslateService()] });
