import {
  date,
  dateTime,
  future,
  futureOrPresent,
  instant,
  jsDate,
  past,
  pastOrPresent,
  time,
  year,
  yearMonth,
} from 'bound-form';
import { expect, test } from 'vitest';
import { passing } from './verdicts.js';

const now = new Date('2025-12-31T23:30:00.250Z');
const at = (timeZone) => ({ timeZone, clock: () => now });

test.each([
  ['UTC', date, '2025-12-30', '2025-12-31', '2026-01-01'],
  ['Asia/Tokyo', date, '2025-12-31', '2026-01-01', '2026-01-02'],
  ['Asia/Tokyo', yearMonth, '2025-12', '2026-01', '2026-02'],
  ['Asia/Tokyo', year, '2025', 2026, '2027'],
  ['Europe/Paris', time, '00:30', '00:30:00.25', '00:30:00.250000001'],
  ['America/St_Johns', dateTime, '2025-12-31T20:00', '2025-12-31T20:00:00.250', '2025-12-31T20:01'],
  ['Asia/Tokyo', instant, '2026-01-01T08:30:00+09:00', '2025-12-31T23:30:00.250Z', '2025-12-31T23:30:00.250000001Z'],
  ['Asia/Tokyo', jsDate, new Date(+now - 1), now, new Date(+now + 1)],
])('past, present and future follow the clock in %s (case %#)', (zone, property, ...values) => {
  expect(passing(property(past()), values, at(zone))).toEqual(values.slice(0, 1));
  expect(passing(property(pastOrPresent()), values, at(zone))).toEqual(values.slice(0, 2));
  expect(passing(property(futureOrPresent()), values, at(zone))).toEqual(values.slice(1));
  expect(passing(property(future()), values, at(zone))).toEqual(values.slice(2));
});

test('years below 100 and beyond the range of Date keep their order', () => {
  const values = ['0050-01-01T00:00:00Z', '+999999-01-01T00:00:00Z'];
  expect(passing(instant(past()), values, at('UTC'))).toEqual([values[0]]);
  expect(passing(instant(future()), values, at('UTC'))).toEqual([values[1]]);
});
