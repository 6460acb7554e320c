const SECRET_PART = /pass ?(word|wort|wd|phrase|code)|(api|private) ?key/;
const SECRET_WORD = /\b(pass|pwd?|pin|secret|token|credential|otp|cvc|cvv)s?\b/;

/** Whether a property's name gives it away: `newPassword` and `card_pin` do, `shipping` and `secretary` do not. */
export function isSecretName(name: string): boolean {
  const words = name
    .replace(/([a-z])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$& ')
    .replace(/[^a-z]+/gi, ' ')
    .toLowerCase();
  return SECRET_PART.test(words) || SECRET_WORD.test(words);
}
