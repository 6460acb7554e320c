import { fail, giveUp, JavaException } from '../failures.js';
import { floorDiv, NANOS, startOfDay, Time, type TimeType } from './time.js';

const DATE = String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)`;
const CLOCK = String.raw`(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.(?<fraction>\d{0,9}))?)?`;
const MOMENT = String.raw`${DATE}T${CLOCK}(?:Z|(?<sign>[+-])(?<east>\d\d):?(?<eastMinutes>\d\d)?)(?:\[.*\])?`;

const LAYOUTS: Partial<Record<TimeType, string>> = {
  LocalDate: DATE,
  LocalTime: CLOCK,
  LocalDateTime: `${DATE}[Tt]${CLOCK}`,
  YearMonth: String.raw`(?<year>\d{4})-(?<month>\d\d)`,
  Year: String.raw`(?<year>\d{1,4})`,
};

/** A time of day in nanoseconds. It throws for one that does not exist. */
export function clockOf(hour: number, minute: number, second = 0): bigint {
  if (hour >>> 0 > 23 || minute >>> 0 > 59 || second >>> 0 > 59) fail('DateTimeException');
  return BigInt(hour * 3600 + minute * 60 + second) * NANOS.SECONDS;
}

/** Reads ISO text as the `parse` of the local types does, and a moment as JSON has it. */
export function parseTime(type: TimeType, text: string): Time {
  if (/^[+-]\d/.test(text)) giveUp('a year is outside 0 to 9999');
  const parts = new RegExp(`^${LAYOUTS[type] ?? MOMENT}$`).exec(text)?.groups ?? fail('DateTimeParseException');
  const field = (name: string, otherwise = 0): number => Number(parts[name] ?? otherwise);
  try {
    const nanos =
      startOfDay(field('year', 1970), field('month', 1), field('day', 1)) +
      clockOf(field('hour'), field('minute'), field('second')) +
      BigInt((parts['fraction'] ?? '').padEnd(9, '0')) +
      clockOf(field('east'), field('eastMinutes')) * (parts['sign'] === '-' ? 1n : -1n);
    return new Time(type, type === 'Date' ? floorDiv(nanos, NANOS.MILLIS) * NANOS.MILLIS : nanos);
  } catch (error) {
    if (error instanceof JavaException) fail('DateTimeParseException');
    throw error;
  }
}
