import type { Budget } from '../budget.js';
import { fail, giveUp } from '../failures.js';
import { JavaObject, order } from './value.js';

/** Nanoseconds in each unit of `ChronoUnit` that has a fixed length. */
export const NANOS = {
  NANOS: 1n,
  MICROS: 1_000n,
  MILLIS: 1_000_000n,
  SECONDS: 1_000_000_000n,
  MINUTES: 60_000_000_000n,
  HOURS: 3_600_000_000_000n,
  HALF_DAYS: 43_200_000_000_000n,
  DAYS: 86_400_000_000_000n,
  WEEKS: 604_800_000_000_000n,
} as const;

/** The remainder with the sign of the divisor. */
export const floorMod = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;

/** The quotient, rounded down. */
export const floorDiv = (a: bigint, b: bigint): bigint => (a - floorMod(a, b)) / b;

/** A number with zeros before it. */
const padded = (value: number | bigint, width = 2): string => String(value).padStart(width, '0');

/** The days in a month, which counts from 1. */
export const monthLength = (year: number, month: number): number =>
  month === 2 ? 28 + Number(year % (year % 100 ? 4 : 400) === 0) : 30 + ((month + (month >> 3)) & 1);

/** The start of a day in nanoseconds from 1970. It throws for a day that does not exist. */
export function startOfDay(year: number, month: number, day: number): bigint {
  if (year < 0 || year > 9999) giveUp('a year is outside 0 to 9999');
  if (month < 1 || month > 12 || day < 1 || day > monthLength(year, month)) fail('DateTimeException');
  return BigInt(new Date(0).setUTCFullYear(year, month - 1, day)) * NANOS.MILLIS;
}

/** The classes for a day, a time or a moment. */
export type TimeType =
  | ('LocalDate' | 'LocalTime' | 'LocalDateTime' | 'YearMonth' | 'Year')
  | ('Instant' | 'OffsetDateTime' | 'ZonedDateTime' | 'Date');

/** A day, a time or a moment, as nanoseconds from the start of 1970. A moment keeps no offset: a server may change it. */
export class Time extends JavaObject {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** Nanoseconds from midnight. */
  readonly clock: bigint;

  constructor(
    readonly type: TimeType,
    readonly nanos: bigint,
  ) {
    super();
    const date = new Date(Number(floorDiv(nanos, NANOS.MILLIS)));
    [this.year, this.month, this.day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    this.clock = floorMod(nanos, NANOS.DAYS);
    if (!(this.year >= 0 && this.year <= 9999)) giveUp('a year is outside 0 to 9999');
  }

  /** A `LocalTime` goes round at midnight. */
  plus(nanos: bigint): Time {
    const sum = this.nanos + nanos;
    return new Time(this.type, this.type === 'LocalTime' ? floorMod(sum, NANOS.DAYS) : sum);
  }

  /** A day that the new month lacks becomes its last. */
  plusMonths(count: bigint): Time {
    const months = BigInt(this.year * 12 + this.month - 1) + count;
    const [year, month] = [Number(floorDiv(months, 12n)), Number(floorMod(months, 12n)) + 1];
    return new Time(this.type, startOfDay(year, month, Math.min(this.day, monthLength(year, month))) + this.clock);
  }

  /** The whole months from this to another. */
  monthsUntil(end: Time): bigint {
    const place = ({ year, month, day, clock }: Time): bigint =>
      BigInt((year * 12 + month) * 32 + day) * NANOS.DAYS + clock;
    return (place(end) - place(this)) / (32n * NANOS.DAYS);
  }

  #clockText(): string {
    const [hour, minute, second] = [NANOS.HOURS, NANOS.MINUTES, NANOS.SECONDS].map((unit) => (this.clock / unit) % 60n);
    const fraction = `.${padded(this.clock % NANOS.SECONDS, 9)}`.replace(/\.?(000)+$/, '');
    const hasSeconds = second || fraction || this.type === 'Instant';
    return `${padded(hour!)}:${padded(minute!)}${hasSeconds ? `:${padded(second!)}${fraction}` : ''}`;
  }

  override key(budget: Budget): string {
    return /^(Offset|Zoned)/.test(this.type) ? super.key(budget) : String(this.nanos);
  }

  override text(budget: Budget): string {
    const date = `${padded(this.year, 4)}-${padded(this.month)}-${padded(this.day)}`;
    const texts: Partial<Record<TimeType, string>> = {
      Year: String(this.year),
      YearMonth: date.slice(0, 7),
      LocalDate: date,
      LocalTime: this.#clockText(),
      LocalDateTime: `${date}T${this.#clockText()}`,
      Instant: `${date}T${this.#clockText()}Z`,
    };
    return texts[this.type] ?? super.text(budget);
  }

  override compareTo(other: this): number {
    const sign = order(this.nanos, other.nanos);
    if (!/^(LocalDate|Year)/.test(this.type))
      return sign || (/^(Offset|Zoned)/.test(this.type) ? super.compareTo(other) : 0);
    return this.year - other.year || this.month - other.month || this.day - other.day || sign;
  }
}

/** A `Duration`. */
export class Duration extends JavaObject {
  readonly type = 'Duration';

  constructor(readonly nanos: bigint) {
    super();
    if (BigInt.asIntN(72, nanos) !== nanos) giveUp('a duration is longer than 70,000 years');
  }

  override key(): string {
    return String(this.nanos);
  }

  override compareTo({ nanos }: this): number {
    return order(this.nanos, nanos);
  }
}

/** A `Period` whose months hold its years. */
export class Period extends JavaObject {
  readonly type = 'Period';

  constructor(
    readonly months: bigint,
    readonly days: bigint,
  ) {
    super();
  }
}
