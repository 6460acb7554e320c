const YEAR = '(?:\\d{4}|[+-]\\d{4,9})';
// Each month has its own days here, so that only 29 February needs arithmetic.
const MONTH_DAY = '(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d)|(?:0[13-9]|1[0-2])-30|(?:0[13578]|1[02])-31)';
const TIME = '(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,9})?)?';
const OFFSET = '(?:Z|[+-](?:(?:0\\d|1[0-7])(?::?[0-5]\\d(?::[0-5]\\d)?)?|18(?::?00)?))(?:\\[[\\w/+:.~-]{1,64}\\])?';

function isoTest(...parts: string[]): (value: unknown) => boolean {
  const pattern = new RegExp(`^${parts.join('')}$`);
  return (value) => {
    if (typeof value !== 'string' || !pattern.test(value)) return false;
    if (!value.includes('-02-29')) return true;
    const year = parseInt(value, 10);
    return year % (year % 100 ? 4 : 400) === 0;
  };
}

/** Whether a value is a day that exists, as Java's `LocalDate` writes it. */
export const isDate = /* @__PURE__ */ isoTest(YEAR, '-', MONTH_DAY);

/** The same for `LocalTime`. Seconds and their fraction are optional. */
export const isTime = /* @__PURE__ */ isoTest(TIME);

/** The same for `LocalDateTime`. */
export const isDateTime = /* @__PURE__ */ isoTest(YEAR, '-', MONTH_DAY, 'T', TIME);

/** The same for `Instant`, `OffsetDateTime` and `ZonedDateTime`. */
export const isInstant = /* @__PURE__ */ isoTest(YEAR, '-', MONTH_DAY, 'T', TIME, OFFSET);

/** The same for `YearMonth`, which writes a long year without a sign. */
export const isYearMonth = /* @__PURE__ */ isoTest('[+-]?\\d{4,9}-(?:0[1-9]|1[0-2])');

/** The same for `Year`, which Jackson writes as text or as a number. */
export function isYear(value: unknown): boolean {
  return typeof value === 'string'
    ? /^[+-]?\d{1,9}$/.test(value)
    : Number.isInteger(value) && Math.abs(value as number) < 1e9;
}

/** Whether a value is a `Date` that holds a time. */
export function isJsDate(value: unknown): value is Date {
  return value instanceof Date && !Number.isNaN(value.getTime());
}
