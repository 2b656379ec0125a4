// What a page loads only once the person asks for it, in one piece.

export { Bar } from './bar.ts';
export { Panel } from './panel/panel.ts';
export { select } from './select.ts';
export { findWords, wordsUnder } from './words.ts';
