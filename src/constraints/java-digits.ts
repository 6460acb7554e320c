const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCharCode(code));

/** Rewrites the decimal digits of other scripts, which Java reads as digits too. It reads none beyond U+FFFF. */
export function toAsciiDigits(text: string): string {
  return text.replace(/(?=[\u0660-\uff19])\p{Nd}/gu, (digit) => {
    // Each script's digits stand in a run of ten, from zero up.
    let value = 0;
    while (isDigit(digit.charCodeAt(0) - value - 1)) value++;
    return String(value % 10);
  });
}
