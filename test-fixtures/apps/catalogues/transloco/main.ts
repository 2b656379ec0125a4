import '@angular/compiler';
import { Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideTransloco, TranslocoDirective, TranslocoService } from '@jsverse/transloco';

@Component({
  selector: '#app',
  imports: [TranslocoDirective],
  template: `
    <main *transloco="let t; prefix: 'shop'">
      <button id="ok" (click)="words.setActiveLang('de')">{{ t('ok') }}</button>
      <p id="hi">{{ t('hi', { name: 'Ann' }) }}</p>
      <p id="cups">{{ t('cups', { count: 2 }) }}</p>
    </main>
  `,
})
class App {
  words = inject(TranslocoService);
}

class Loader {
  getTranslation = async (language: string) => (await import(`./i18n/${language}.ts`)).default;
}

const config = { availableLangs: ['en', 'de'], defaultLang: 'en', reRenderOnLangChange: true };
bootstrapApplication(App, { providers: [provideTransloco({ config, loader: Loader })] });
