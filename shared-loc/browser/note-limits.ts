// What one note can hold. With its answer, it must fit one result of an agent's tool.

export const MOST_NOTE_CHARACTERS = 10_000;
export const MOST_NOTE_ELEMENTS = 10;
/** As JSON, of all its elements together. */
export const MOST_CONTEXT_CHARACTERS = 50_000;

export function contextSize(elements: { context: unknown }[]): number {
  return elements.reduce((sum, { context }) => sum + JSON.stringify(context).length, 0);
}
