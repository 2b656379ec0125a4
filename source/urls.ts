/** A part of a URL without its escapes, or as it is if they are broken. */
export function safelyDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
