/** A problem keeps stamps, the overlay or the editor away. A note may or may not matter. */
export type Finding = ['ok' | 'note' | 'problem', string];

export const MOST_SHOWN = 5;

/** The first few of `total` items. */
export function someOf(items: string[], total = items.length): string {
  const shown = items.slice(0, MOST_SHOWN);
  return `${shown.join(', ')}${total > shown.length ? ` and ${total - shown.length} more` : ''}`;
}

/** Pages and files choose part of the text, and must not steer the terminal. */
export function lineOf([level, text]: Finding): string {
  return `${level.padEnd(8)} ${text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+/gu, ' ')}`;
}
