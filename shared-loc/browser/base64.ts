// `btoa` and `atob` know only Latin-1, so text crosses as UTF-8 bytes.

export function toBase64(text: string): string {
  let bytes = '';
  for (const byte of new TextEncoder().encode(text)) bytes += String.fromCharCode(byte);
  return btoa(bytes);
}

/** Gives `null` for what is not base64 of UTF-8. */
export function fromBase64(value: string): string | null {
  try {
    return decodeURIComponent(
      atob(value).replace(/[^]/g, (byte) => '%' + byte.charCodeAt(0).toString(16).padStart(2, '0')),
    );
  } catch {
    return null;
  }
}
