import { isNumeric, isWhole, javaText, localDigits } from './java-text.js';

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)([1-9]\d{0,2})?(?:\.(\d+))?([tT]?[^]?)/g;

const DATE_FIELDS =
  /^(?=.)(?:(?<Y>\d\d(?<y>\d\d))(?:-(?<m>\d\d))?(?:-(?<d>\d\d))?)?(?:T?(?<H>\d\d):(?<M>\d\d)(?::(?<S>\d\d))?)?/;

/** The conversions of a date that stand for several others. */
const DATE_LAYOUTS: Record<string, string> = { F: 'Y-m-d', D: 'm/d/y', T: 'H:M:S', R: 'H:M' };

function refuse(specifier: string): never {
  throw new TypeError(`Cannot format ${specifier}.`);
}

function formatDate(value: unknown, letter: string): string {
  const fields = DATE_FIELDS.exec(javaText(value))?.groups ?? {};
  if (fields['H']) fields['S'] ??= '00';
  return (DATE_LAYOUTS[letter] ?? letter).replace(/[a-z]/gi, (field) => fields[field] ?? refuse(`%t${letter}`));
}

function formatNumber(value: number | bigint | string, flags: string, width: number, digits: number, locale: string) {
  const negative = String(value).startsWith('-');
  const [before, after] = !negative
    ? [/[+ ]/.exec(flags)?.[0] ?? '', '']
    : flags.includes('(')
      ? ['(', ')']
      : ['-', ''];
  const text = localDigits(value, locale, {
    signDisplay: 'never',
    useGrouping: flags.includes(','),
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
  const room = flags.includes('0') ? width - before.length - after.length : 0;
  return before + text.padStart(room, localDigits(0, locale, {})) + after;
}

function convert(
  value: unknown,
  letter: string,
  flags: string,
  width: number,
  precision: number | undefined,
  locale: string,
) {
  if (letter === 'b') return String(value != null && value !== false).slice(0, precision);
  if (letter === 's' || value == null) return javaText(value).slice(0, precision);
  if (letter === 'd' && isWhole(value)) return formatNumber(value, flags, width, 0, locale);
  if (letter === 'f' && isNumeric(value)) return formatNumber(value, flags, width, precision ?? 6, locale);
  if (letter === 'c') return typeof value === 'number' ? String.fromCodePoint(value) : javaText(value);
  if ((letter === 'x' || letter === 'o') && isWhole(value) && BigInt(value) >= 0) {
    const prefix = flags.includes('#') ? (letter === 'x' ? '0x' : '0') : '';
    const text = BigInt(value).toString(letter === 'x' ? 16 : 8);
    return prefix + text.padStart(flags.includes('0') ? width - prefix.length : 0, '0');
  }
  return refuse(`%${letter}`);
}

/** Java's `String.format`, for `%s %d %f %b %c %x %o %n %%` and the numeric fields of `%t`. It throws on the rest. */
export function formatJava(format: string, values: readonly unknown[], locale: string): string {
  let next = 0;
  let position = -1;
  return format.replace(
    SPECIFIER,
    (
      specifier,
      index: string | undefined,
      flags: string,
      size = '0',
      digits: string | undefined,
      conversion: string,
    ) => {
      if (conversion === '%') return '%';
      if (conversion === 'n') return '\n';
      if (!flags.includes('<')) position = index ? +index - 1 : next++;
      if (!conversion || !(position in values)) refuse(specifier);
      const value = values[position];
      const letter = conversion[0]!.toLowerCase();
      const text =
        letter === 't' && value != null
          ? formatDate(value, conversion[1] ?? 't')
          : convert(value, letter, flags, +size, digits ? +digits : undefined, locale);
      const padded = flags.includes('-') ? text.padEnd(+size) : text.padStart(+size);
      return conversion[0] === letter ? padded : padded.toUpperCase();
    },
  );
}
