import { fail, giveUp } from '../failures.js';
import { magnitude } from '../values/decimal.js';
import { EnumConstant } from '../values/objects.js';
import { clockOf, parseTime } from '../values/time-text.js';
import {
  Duration,
  floorDiv,
  floorMod,
  monthLength,
  NANOS,
  Period,
  startOfDay,
  Time,
  type TimeType,
} from '../values/time.js';
import { ENUMS } from '../types.js';
import type { Functions } from './functions.js';

const DAYS = 'LocalDate|LocalDateTime';
const CLOCKS = 'LocalTime|LocalDateTime';
const OFFSETS = 'OffsetDateTime|ZonedDateTime';
const ALL = `${DAYS}|LocalTime|YearMonth|Year|Instant|${OFFSETS}`;

const MONTHS: Readonly<Record<string, bigint>> = { MONTHS: 1n, YEARS: 12n };

/** The units that count the same on every server. A moment's months, and a zone's days, depend on its settings. */
const UNITS: Readonly<Record<TimeType, RegExp>> = {
  LocalDate: /^(DAYS|WEEKS|MONTHS|YEARS)/,
  LocalDateTime: /./,
  LocalTime: /^(?!DAYS|WEEKS|MONTHS|YEARS)/,
  YearMonth: /^(MONTHS|YEARS)/,
  Year: /^YEARS/,
  Instant: /^(?!WEEKS|MONTHS|YEARS)/,
  OffsetDateTime: /^(?!MONTHS|YEARS)/,
  ZonedDateTime: /^(?!DAYS|WEEKS|MONTHS|YEARS)/,
  Date: /^$/,
};

const constant = (type: string, ordinal: number): EnumConstant =>
  new EnumConstant(type, { names: ENUMS.get(type)! }, ordinal);
const dayOf = ({ nanos, clock }: Time): Time => new Time('LocalDate', nanos - clock);
const date = (year: number, month: number, day: number): Time => new Time('LocalDate', startOfDay(year, month, day));
const dateTime = (day: Time, clock: bigint): Time => new Time('LocalDateTime', day.nanos + clock);
const long = (value: bigint): bigint => (BigInt.asIntN(64, value) === value ? value : fail('ArithmeticException'));

function nanosOf(time: Time, unit: string): bigint | undefined {
  if (!UNITS[time.type].test(unit)) giveUp(`it counts ${unit} of a ${time.type}`);
  return NANOS[unit as keyof typeof NANOS];
}

function plus(time: Time, count: bigint, unit: string): Time {
  const nanos = nanosOf(time, unit);
  return nanos ? time.plus(count * nanos) : time.plusMonths(count * MONTHS[unit]!);
}

function between(unit: string, start: Time, end: Time): bigint {
  if (start.type !== end.type) giveUp('it measures between two kinds of time');
  const nanos = nanosOf(start, unit);
  return nanos ? long((end.nanos - start.nanos) / nanos) : start.monthsUntil(end) / MONTHS[unit]!;
}

function periodBetween(start: Time, end: Time): Period {
  const months = start.monthsUntil(end);
  const back = end.day - start.day - (end.day > start.day ? monthLength(end.year, end.month) : 0);
  return new Period(months, end.nanos < start.nanos ? BigInt(back) : between('DAYS', start.plusMonths(months), end));
}

/** `plusDays` and `minusDays`, and their kin, for the classes that have them. */
const steps = (name: string, owners: string): Functions => ({
  [`${owners}.plus${name}(long): This`]: (time: Time, count: bigint) => plus(time, count, name.toUpperCase()),
  [`${owners}.minus${name}(long): This`]: (time: Time, count: bigint) => plus(time, -count, name.toUpperCase()),
});

const spans = (name: string, unit: bigint, getter = `to${name}`): Functions => ({
  [`static Duration.of${name}(long): Duration`]: (count: bigint) => new Duration(count * unit),
  [`Duration.${getter}(): long`]: ({ nanos }: Duration) =>
    unit > NANOS.MILLIS ? floorDiv(nanos, NANOS.SECONDS) / (unit / NANOS.SECONDS) : nanos / unit,
});

export const TIMES: Functions = {
  ...steps('Years', `${DAYS}|YearMonth|Year`),
  ...steps('Months', `${DAYS}|YearMonth`),
  ...steps('Weeks', `${DAYS}|OffsetDateTime`),
  ...steps('Days', `${DAYS}|OffsetDateTime`),
  ...steps('Hours', `${CLOCKS}|${OFFSETS}`),
  ...steps('Minutes', `${CLOCKS}|${OFFSETS}`),
  ...steps('Seconds', `${CLOCKS}|${OFFSETS}|Instant`),
  [`${ALL}.isBefore(This): boolean`]: (a: Time, b: Time) => a.nanos < b.nanos,
  [`${ALL}.isAfter(This): boolean`]: (a: Time, b: Time) => a.nanos > b.nanos,
  [`${DAYS}|${OFFSETS}.isEqual(This): boolean`]: (a: Time, b: Time) => a.nanos === b.nanos,
  [`${ALL}.plus(long, ChronoUnit): This`]: (time: Time, count: bigint, unit: EnumConstant) =>
    plus(time, count, unit.name),
  [`${ALL}.minus(long, ChronoUnit): This`]: (time: Time, count: bigint, unit: EnumConstant) =>
    plus(time, -count, unit.name),
  [`${CLOCKS}|Instant|${OFFSETS}.plus(Duration): This`]: (time: Time, { nanos }: Duration) => time.plus(nanos),
  [`${CLOCKS}|Instant|${OFFSETS}.minus(Duration): This`]: (time: Time, { nanos }: Duration) => time.plus(-nanos),
  [`${ALL}.until(This, ChronoUnit): long`]: (start: Time, end: Time, unit: EnumConstant) =>
    between(unit.name, start, end),
  'ChronoUnit.between(Temporal, Temporal): long': (unit: EnumConstant, start: Time, end: Time) =>
    between(unit.name, start, end),

  [`${DAYS}|YearMonth.getYear(): int`]: ({ year }: Time) => year,
  [`${DAYS}|YearMonth.getMonthValue(): int`]: ({ month }: Time) => month,
  [`${DAYS}|YearMonth.getMonth(): Month`]: ({ month }: Time) => constant('Month', month - 1),
  [`${DAYS}.getDayOfMonth(): int`]: ({ day }: Time) => day,
  [`${DAYS}.getDayOfYear(): int`]: (time: Time) => (time.nanos - startOfDay(time.year, 1, 1)) / NANOS.DAYS + 1n,
  [`${DAYS}.getDayOfWeek(): DayOfWeek`]: ({ nanos }: Time) =>
    constant('DayOfWeek', Number(floorMod(floorDiv(nanos, NANOS.DAYS) + 3n, 7n))),
  [`${DAYS}.withDayOfMonth(int): This`]: ({ type, year, month, clock }: Time, day: number) =>
    new Time(type, startOfDay(year, month, day) + clock),
  'LocalDate|YearMonth.lengthOfMonth(): int': ({ year, month }: Time) => monthLength(year, month),
  'LocalDate|YearMonth.isLeapYear(): boolean': ({ year }: Time) => monthLength(year, 2) === 29,
  [`${CLOCKS}.getHour(): int`]: ({ clock }: Time) => clock / NANOS.HOURS,
  [`${CLOCKS}.getMinute(): int`]: ({ clock }: Time) => (clock / NANOS.MINUTES) % 60n,
  [`${CLOCKS}.getSecond(): int`]: ({ clock }: Time) => (clock / NANOS.SECONDS) % 60n,
  [`${CLOCKS}.getNano(): int`]: ({ clock }: Time) => clock % NANOS.SECONDS,
  'DayOfWeek|Month.getValue(): int': ({ ordinal }: EnumConstant) => ordinal + 1,
  'Year.getValue(): int': ({ year }: Time) => year,

  ...Object.fromEntries(
    (['LocalDate', 'LocalTime', 'LocalDateTime', 'YearMonth'] as const).map((type) => [
      `static ${type}.parse(CharSequence): This`,
      (text: string) => parseTime(type, text),
    ]),
  ),
  'static LocalDate.of(int, int, int): This': date,
  'static LocalDate.of(int, Month, int): This': (year: number, month: EnumConstant, day: number) =>
    date(year, month.ordinal + 1, day),
  'static LocalTime.of(int, int): This': (hour: number, minute: number) => new Time('LocalTime', clockOf(hour, minute)),
  'static LocalTime.of(int, int, int): This': (hour: number, minute: number, second: number) =>
    new Time('LocalTime', clockOf(hour, minute, second)),
  'static LocalTime.MIDNIGHT|MIN: This': () => new Time('LocalTime', 0n),
  'static LocalTime.NOON: This': () => new Time('LocalTime', NANOS.HALF_DAYS),
  'static LocalTime.MAX: This': () => new Time('LocalTime', NANOS.DAYS - 1n),
  'static LocalDateTime.of(LocalDate, LocalTime): This': (day: Time, time: Time) => dateTime(day, time.clock),
  'static YearMonth.of(int, int): This': (year: number, month: number) =>
    new Time('YearMonth', startOfDay(year, month, 1)),
  'static YearMonth.from(LocalDate): This': ({ year, month }: Time) =>
    new Time('YearMonth', startOfDay(year, month, 1)),
  'static Year.of(int): This': (year: number) => new Time('Year', startOfDay(year, 1, 1)),
  'static Instant.ofEpochMilli(long): This': (millis: bigint) => new Time('Instant', millis * NANOS.MILLIS),
  'LocalDate.toEpochDay(): long': ({ nanos }: Time) => nanos / NANOS.DAYS,
  'LocalDate.atStartOfDay(): LocalDateTime': (day: Time) => dateTime(day, 0n),
  'LocalDate.atTime(LocalTime): LocalDateTime': (day: Time, time: Time) => dateTime(day, time.clock),
  'LocalDate.atTime(int, int): LocalDateTime': (day: Time, hour: number, minute: number) =>
    dateTime(day, clockOf(hour, minute)),
  'LocalTime.toSecondOfDay(): int': ({ clock }: Time) => clock / NANOS.SECONDS,
  'LocalDateTime.toLocalDate(): LocalDate': dayOf,
  'LocalDateTime.toLocalTime(): LocalTime': ({ clock }: Time) => new Time('LocalTime', clock),
  'YearMonth.atDay(int): LocalDate': ({ year, month }: Time, day: number) => date(year, month, day),
  'YearMonth.atEndOfMonth(): LocalDate': ({ year, month }: Time) => date(year, month, monthLength(year, month)),
  [`${OFFSETS}|Date.toInstant(): Instant`]: ({ nanos }: Time) => new Time('Instant', nanos),
  'Instant.toEpochMilli(): long': ({ nanos }: Time) => floorDiv(nanos, NANOS.MILLIS),
  'Instant.getEpochSecond(): long': ({ nanos }: Time) => floorDiv(nanos, NANOS.SECONDS),
  'Date.getTime(): long': ({ nanos }: Time) => floorDiv(nanos, NANOS.MILLIS),
  'Date.before(Date): boolean': (a: Time, b: Time) => a.nanos < b.nanos,
  'Date.after(Date): boolean': (a: Time, b: Time) => a.nanos > b.nanos,

  ...spans('Days', NANOS.DAYS),
  ...spans('Hours', NANOS.HOURS),
  ...spans('Minutes', NANOS.MINUTES),
  ...spans('Seconds', NANOS.SECONDS, 'toSeconds|getSeconds'),
  ...spans('Millis', NANOS.MILLIS),
  'static Duration.ZERO: This': () => new Duration(0n),
  'static Duration.between(Temporal, Temporal): This': (start: Time, end: Time) => (
    between('SECONDS', start, end),
    new Duration(end.nanos - start.nanos)
  ),
  'Duration.isNegative(): boolean': ({ nanos }: Duration) => nanos < 0n,
  'Duration.isZero(): boolean': ({ nanos }: Duration) => nanos === 0n,
  'Duration.abs(): This': ({ nanos }: Duration) => new Duration(magnitude(nanos)),
  'Duration.plus(This): This': (a: Duration, b: Duration) => new Duration(a.nanos + b.nanos),
  'Duration.minus(This): This': (a: Duration, b: Duration) => new Duration(a.nanos - b.nanos),
  'static Period.between(LocalDate, LocalDate): This': periodBetween,
  'LocalDate.until(LocalDate): Period': periodBetween,
  'Period.getYears(): int': ({ months }: Period) => months / 12n,
  'Period.getMonths(): int': ({ months }: Period) => months % 12n,
  'Period.getDays(): int': ({ days }: Period) => days,
  'Period.toTotalMonths(): long': ({ months }: Period) => months,
  'Period.isNegative(): boolean': ({ months, days }: Period) => months < 0n || days < 0n,
};
