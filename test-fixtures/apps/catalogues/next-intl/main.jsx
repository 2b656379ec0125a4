import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { IntlProvider, useTranslations } from 'use-intl';
import de from './messages/de.json';
import en from './messages/en.json';

function Shop({ choose }) {
  const t = useTranslations('Shop');
  return (
    <main>
      <button id="ok" onClick={() => choose('de')}>{t('ok')}</button>
      <p id="hi">{t('hi', { name: 'Ann' })}</p>
      <p id="cups">{t('cups', { count: 2 })}</p>
    </main>
  );
}

function App() {
  const [locale, choose] = useState('en');
  return (
    <IntlProvider locale={locale} messages={{ en, de }[locale]}>
      <Shop choose={choose} />
    </IntlProvider>
  );
}

createRoot(document.querySelector('#app')).render(<App />);
