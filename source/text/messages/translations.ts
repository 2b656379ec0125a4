import type { Translations } from '../values.ts';

export const translations: Translations = () => undefined;
