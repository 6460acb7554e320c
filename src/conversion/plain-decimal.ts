/** The most digits that a number may have, once its exponent is written out. Jackson has the same limit. */
export const MAX_DIGITS = 1000;

/** A number as JavaScript, Java or HTML writes it. */
export const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/**
 * Rewrites a number with no exponent, plus sign, leading zero or minus before zero. Trailing zeros stay.
 * Gives `undefined` for other text, and past `MAX_DIGITS`.
 */
export function plainDecimal(text: string): string | undefined {
  const [, sign, whole, fraction = '', exponent = 0] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const scale = fraction.length - +exponent;
  let digits = (whole + fraction).replace(/^0+/, '');
  if (Math.max(digits.length, digits.length - scale, scale + 1) > MAX_DIGITS) return undefined;
  const minus = sign === '-' && digits ? '-' : '';
  if (scale <= 0) return minus + (digits ? digits + '0'.repeat(-scale) : '0');
  digits = digits.padStart(scale + 1, '0');
  return `${minus}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Pads a plain decimal to so many places, or rounds it half away from zero. */
export function withScale(plain: string, places: number): string {
  const [whole, fraction = ''] = plain.replace('-', '').split('.');
  const units = (BigInt(whole + fraction.padEnd(places + 1, '0').slice(0, places + 1)) + 5n) / 10n;
  return plainDecimal(`${plain[0] === '-' ? '-' : ''}${units}e-${places}`) ?? plain;
}
