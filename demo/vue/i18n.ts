import { ref } from 'vue';
import de from './locales/de.json' with { type: 'json' };
import en from './locales/en.json' with { type: 'json' };

const messages = { en, de };

type Language = keyof typeof messages;

export const language = ref<Language>('en');

export function setLanguage(chosen: Language): void {
  language.value = chosen;
}

export function t(key: keyof typeof en): string {
  return messages[language.value][key];
}
