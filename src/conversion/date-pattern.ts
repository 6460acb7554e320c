import { cached } from './cached.js';
import { calendarFormat } from './calendar-words.js';
import { isLocalEra } from './date-text.js';
import { localDigits } from './local-digits.js';
import { plainText } from './typed-text.js';

/** The options of a date or time converter. */
export interface DateOptions {
  /** In the letters of Java's `DateTimeFormatter`, as in `dd/MM/yyyy`. It overrides the locale's order. */
  readonly pattern?: string | undefined;
}

/** A pattern, ready to use. */
export interface DatePattern {
  /** Of year, month and day, such as `'dmy'`. */
  readonly order: string;
  readonly hasTime: boolean;
  /** Turns text that follows the pattern into a form that the readers know. Other text stays. */
  rewrite(text: string): string;
  /** `iso` is a date, a time, or both. */
  write(iso: string, locale: string): string;
}

const FIELD = /^(?:y|y{4}|M{1,4}|dd?|HH?|hh?|mm?|ss?|S{1,9}|a)$/;

const namesOf = /* @__PURE__ */ cached((locale) => [
  calendarFormat(locale, { hour: 'numeric', hourCycle: 'h12' }),
  ...(['short', 'long'] as const).map((month) => calendarFormat(locale, { month, day: 'numeric' })),
]);

function writeField(field: string, iso: string, locale: string): string {
  const [, y = '', M = '1', d = ''] = /^([+-]?\d{4,})(?:-(\d\d)(?:-(\d\d))?)?/.exec(iso) ?? [];
  const [, H = '0', m = '', s = '', S = ''] = /(\d\d):(\d\d)(?::(\d\d)\.?(\d*))?/.exec(iso) ?? [];
  const letter = field[0]!;
  if (letter === 'y') return y;
  if (letter === 'S') return S.padEnd(field.length, '0').slice(0, field.length);
  if (letter === 'a' || field[2]) {
    const parts = namesOf(locale)[field[2] ? field.length - 2 : 0]!.formatToParts(Date.UTC(2026, +M - 1, 1, +H));
    return parts.find(({ type }) => type === (field[2] ? 'month' : 'dayPeriod'))!.value;
  }
  const values: Record<string, string | number> = { M, d, H, h: +H % 12 || 12, m, s };
  return `${+values[letter]!}`.padStart(field.length, '0');
}

/** `shapes` matches the letters that the converter can work with, in the order `yMdHhmsSa`. */
export function compilePattern(
  options: DateOptions | undefined,
  shapes: RegExp,
  example: string,
): DatePattern | undefined {
  const pattern = options?.pattern;
  if (pattern === undefined) return undefined;
  const pieces = (pattern.match(/([a-zA-Z])\1*|''|'(?:[^']|'')+'|[^]/g) ?? []).map((piece) =>
    /^[a-z[\]]|^'$/i.test(piece)
      ? { field: piece.replace(/u/g, 'y').replace(/L/g, 'M'), text: '' }
      : { field: '', text: piece.replace(/^'(.+)'$/, '$1').replace(/''/g, "'") },
  );
  const fields = pieces.map(({ field }) => field).filter(Boolean);
  const letters = fields.map((field) => field[0]!);
  const shape = [...'yMdHhmsSa'].flatMap((letter) => letters.filter((used) => used === letter)).join('');
  const unknown = fields.find((field) => !FIELD.test(field));
  if (unknown || !shapes.test(shape)) {
    const cause = unknown ? `has "${unknown}", which is not supported` : 'has too few or too many fields';
    throw new RangeError(`The pattern "${pattern}" ${cause}. Write one like "${example}".`);
  }
  const sources = pieces.map(({ field, text }, at) => {
    // The bars keep `plainText` from trimming a space.
    if (!field)
      return plainText(`|${text}|`)
        .slice(1, -1)
        .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    if (field === 'a') return '(\\D+?)';
    if (field.startsWith('MMM')) return '(.+?)';
    // Only their widths tell apart numbers that touch.
    const touches = [pieces[at - 1], pieces[at + 1]].some((next) => next?.field && !/a|MMM/.test(next.field));
    if (field[0] === 'y') return touches ? '(\\d{4})' : '(\\d+)';
    return touches ? `(\\d{${field[0] === 'S' ? field.length : 2}})` : field[0] === 'S' ? '(\\d+)' : '(\\d\\d?)';
  });
  const matcher = new RegExp(`^${sources.join('')}$`, 'i');
  const dateLetters = letters.filter((letter) => /[yMd]/.test(letter));
  return {
    order: dateLetters.join('').toLowerCase(),
    hasTime: /h/i.test(shape),
    rewrite(text) {
      const match = matcher.exec(text);
      if (!match) return text;
      const typed = Object.fromEntries(letters.map((letter, at) => [letter, match[at + 1]]));
      const { H, h = H, m = '', s = '', S = '0', a = '' } = typed;
      const time = h ? `${h}:${m.padStart(2, '0')}:${s.padStart(2, '0')}${+S ? `.${S}` : ''} ${a}` : '';
      return `${dateLetters.map((letter) => typed[letter]).join('/')} ${time}`.trim();
    },
    write: (iso, locale) =>
      isLocalEra(iso, locale)
        ? iso
        : localDigits(
            pieces.map(({ field, text }) => (field ? writeField(field, iso, locale) : text)).join(''),
            locale,
          ),
  };
}
