/** The languages that an element may be shown in, likeliest first. */
export function languagesAt(element: Element): string[] {
  const language = element.closest('[lang]')?.getAttribute('lang');
  return language ? [language] : [];
}
