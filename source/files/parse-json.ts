/** Gives `undefined` for text that is no JSON, since each caller has its own remedy to name. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
