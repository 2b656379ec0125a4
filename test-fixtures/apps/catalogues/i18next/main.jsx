import i18next from 'i18next';
import { createRoot } from 'react-dom/client';
import { initReactI18next, useTranslation } from 'react-i18next';
import de from './locales/de/shop.json';
import en from './locales/en/shop.json';

i18next.use(initReactI18next).init({ lng: 'en', resources: { en: { shop: en }, de: { shop: de } } });

const Button = (props) => <button {...props} />;

function App() {
  const { t, i18n } = useTranslation('shop');
  return (
    <main>
      <Button id="ok" onClick={() => i18n.changeLanguage('de')}>{t('ok')}</Button>
      <p id="hi">{t('hi', { name: 'Ann' })}</p>
      <p id="cups">{t('cups', { count: 2 })}</p>
    </main>
  );
}

createRoot(document.querySelector('#app')).render(<App />);
