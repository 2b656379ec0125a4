// What must not leave the page. Patterns err on the side of hiding.

export const REDACTED = '[redacted]';

const SECRET_KEY =
  /pass(?:word|wd|phrase|code)|\bp(?:ass|wd|in)\b|secret|token|(?:api|private|access|signing) ?key|\bauth(?:orization)?\b|credential|cookie|session ?id|\b(?:jwt|ssn|cv[cv]|otp|iban|csrf|xsrf)\b|card ?n(?:um|o\b)|credit ?card/;

const SECRET_TEXT = [
  /[\w.%+-]{1,64}(?:@|%40)[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}/gi,
  /\beyJ[\w-]{5,}\.[\w-]+\.[\w-]*/g,
  /\b(?:Bearer|Basic) [\w.~+/=-]{12,}/g,
  /\b(?:[sprw]k[_-]|gh[oprsu]_|github_pat_|glpat-|xox[a-z]-|npm_|AKIA|AIza)[\w-]{12,}/g,
  /-----BEGIN [A-Z ]*PRIVATE KEY[^]*/g,
  /(?<=[?&#;][\w-]{0,30}(?:token|key|secret|password|auth|signature|code)=)[^&#\s]+/gi,
  /(?<=:\/\/[^\s/:]{1,64}:)[^\s/@]+(?=@)/g,
  // Long, and of both letters and digits: no word, and likely a key.
  /\b(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{32,}\b/gi,
];
const CARD_NUMBER = /\b\d(?:[ -]?\d){12,18}\b/g;

export function isSecretKey(key: string): boolean {
  return SECRET_KEY.test(
    key
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .replace(/[_-]/g, ' ')
      .toLowerCase(),
  );
}

/** Whether a form field's value is a secret, by its type or its name. */
export function isSecretField(element: Element): boolean {
  const names = ['type', 'name', 'id', 'autocomplete'].map(
    (name) => element.getAttribute(name) ?? '',
  );
  return (
    'value' in element && names.some((name) => isSecretKey(name) || /^cc-|one-time-code/.test(name))
  );
}

/** Makes a function that hides secrets in text. A typed password is hidden wherever the app has copied it. */
export function redactor(fields: Iterable<Element>): (text: string) => string {
  const typed = [...fields]
    .filter(isSecretField)
    .map((field) => String((field as HTMLInputElement).value))
    .filter(Boolean);
  return (text) => {
    const withoutTyped = typed.reduce(
      (rest, secret) =>
        secret.length > 3 || rest === secret ? rest.replaceAll(secret, REDACTED) : rest,
      text,
    );
    const withoutCards = withoutTyped.replace(CARD_NUMBER, (digits) =>
      passesLuhn(digits) ? REDACTED : digits,
    );
    return SECRET_TEXT.reduce((rest, pattern) => rest.replace(pattern, REDACTED), withoutCards);
  };
}

function passesLuhn(number: string): boolean {
  const digits = [...number.replace(/\D/g, '')].reverse().map(Number);
  // Times in milliseconds have as many digits, and start with a 1, as no card does.
  return (
    number[0] !== '1' &&
    digits.reduce((sum, digit, at) => sum + (at % 2 ? (digit * 2) % 9 || (digit && 9) : digit), 0) %
      10 ===
      0
  );
}
