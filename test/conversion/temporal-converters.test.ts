import { describe, expect, test } from 'vitest';
import {
  dateConverter,
  dateTimeConverter,
  instantConverter,
  jsDateConverter,
  timeConverter,
  yearConverter,
  yearMonthConverter,
} from 'bound-form';
import { reading, showing } from './reading.js';

describe('dates', () => {
  test.each([
    ['en-US', 'Wednesday, March 4th, 2026', '2026-03-04'],
    ['en-GB', '4th of March 2026', '2026-03-04'],
    ['fr-FR', '1er aout 2026', '2026-08-01'],
    ['de-DE', '04-Oct-2026', '2026-10-04'],
    ['cs-CZ', '4. července 2026', '2026-07-04'],
    ['el-GR', '4 ΜΑΡΤΙΟΥ 2026', '2026-03-04'],
    ['vi-VN', '4 tháng 3, 2026', '2026-03-04'],
    ['hu-HU', '2026. március 4.', '2026-03-04'],
    ['th-TH', '2569-03-04', '2569-03-04'],
    ['en-US', '3/4/0026', '0026-03-04'],
  ])('%s reads %s', (locale, text, value) => {
    expect(reading(dateConverter(), text, locale)).toBe(value);
  });

  test.each([
    ['en-US', 'Monday, March 4, 2026'],
    ['en-US', '4th 3 2026'],
    ['en-US', '2/29/1900'],
    ['en-US', '-2026-03-04'],
    ['en-US', '3/2026/4'],
    ['en-US', '4-5 March 2026'],
    ['fr-FR', '4 jui 2026'],
    ['fi-FI', '04-Mar-2026'],
    ['en-CA', '3/4/2026'],
    ['zh-HK', '3月4日2026年'],
    ['th-TH', '4/3/2569'],
    ['fa-IR', '۱۴۰۴/۱۲/۱۳'],
  ])('%s refuses %s', (locale, text) => {
    expect(reading(dateConverter(), text, locale)).toBe('refused: date');
  });

  test.each([
    [dateConverter(), '3/4/26'],
    [dateConverter(), "March 4, '26"],
    [dateConverter({ pattern: 'dd.MM.yyyy' }), '04.03.26'],
    [yearMonthConverter(), '03/26'],
    [yearConverter(), '26'],
    [dateTimeConverter(), '3/4/26 2:30 pm'],
    [instantConverter(), '3/4/26 2:30 pm'],
    [jsDateConverter(), '3/4/26'],
  ])('a two-digit year gets a request for four (%#)', (converter, text) => {
    expect(reading(converter, text)).toBe('refused: fourDigitYear');
  });

  test.each(['03/2026', '2026-03', 'March 2026', 'mar. 2026'])('%s is a month', (text) => {
    expect(reading(yearMonthConverter(), text)).toBe('2026-03');
  });

  test.each(['America/Los_Angeles', 'Pacific/Auckland'])('a date is the same day in %s', (timeZone) => {
    expect(reading(dateConverter(), '3/4/2026', 'en-US', { timeZone })).toBe('2026-03-04');
    expect(showing(dateConverter(), '2026-03-04', 'en-US', { timeZone })).toBe('03/04/2026');
  });

  test.each(['gd', 'ksh', 'sc'])('months work in %s, whose own pattern has a week year', (locale) => {
    expect(reading(yearMonthConverter(), 'December 2024', locale)).toBe('2024-12');
    expect(showing(yearMonthConverter(), '2024-12', locale)).toContain('2024');
  });
});

describe('times', () => {
  test.each([
    ['de-DE', '14:30 Uhr', '14:30:00'],
    ['fr-FR', '14h', '14:00:00'],
    ['es-MX', '2:30 p. m.', '14:30:00'],
    ['ja-JP', '午後2時5分', '14:05:00'],
    ['ja-JP', '午後0:30', '12:30:00'],
    ['zh-TW', '凌晨12:30', '00:30:00'],
    ['ko-KR', '오후 2시 30분', '14:30:00'],
    ['en-US', '14:30:15.120', '14:30:15.12'],
  ])('%s reads %s', (locale, text, value) => {
    expect(reading(timeConverter(), text, locale)).toBe(value);
  });

  test.each([
    ['en-US', '14'],
    ['en-US', '14:3'],
    ['en-US', '14.5'],
    ['en-US', '14,50'],
    ['en-US', '24:00'],
    ['en-US', '14:30 am'],
    ['en-US', '0:30 pm'],
    ['en-US', '9:00-10:00'],
    ['en-US', '10:20:30:40'],
    ['fr-CA', '5 min'],
    ['zh-TW', '晚上12:00'],
  ])('%s refuses %s', (locale, text) => {
    expect(reading(timeConverter(), text, locale)).toBe('refused: time');
  });

  test.each([
    ['en-US', 'March 4, 2026 at 2:30 PM'],
    ['en-US', '2026-03-04T14:30'],
    ['de-DE', '4.3.2026, 14.30'],
    ['vi-VN', '14:30 04/03/2026'],
    ['ja-JP', '2026年3月4日14時30分'],
  ])('%s reads the date and time %s', (locale, text) => {
    expect(reading(dateTimeConverter(), text, locale)).toBe('2026-03-04T14:30:00');
  });

  test('the Welsh word for "at" is not the English morning', () => {
    expect(reading(dateTimeConverter(), '4 Mawrth 2026 am 12:30', 'cy')).toBe('2026-03-04T12:30:00');
  });

  test.each(['3/4/2026', '14:30', '2026-03-04T14:30Z'])('%s is not a local date and time', (text) => {
    expect(reading(dateTimeConverter(), text)).toBe('refused: dateTime');
  });
});

describe('time zones', () => {
  const berlin = { timeZone: 'Europe/Berlin' };
  const instant = instantConverter();

  test('an instant is read and shown in the zone', () => {
    expect(reading(instant, '4.3.2026 14:30', 'de', berlin)).toBe('2026-03-04T13:30:00Z');
    expect(showing(instant, '2026-06-15T06:00:01-04:00[America/New_York]', 'de', berlin)).toBe('15.06.2026 12:00:01');
  });

  test.each(['2026-03-04T19:00+05:30', '4.3.2026 13:30 UTC', '4.3.2026 8:30 GMT-5'])(
    'the offset in %s wins',
    (text) => {
      expect(reading(instant, text, 'de', berlin)).toBe('2026-03-04T13:30:00Z');
    },
  );

  test('a range of times is not read as an offset', () => {
    expect(reading(instant, '4.3.2026 14:30-15:00', 'de', berlin)).toBe('refused: dateTime');
  });

  test('a skipped time is refused', () => {
    expect(reading(instant, '29.3.2026 2:30', 'de', berlin)).toBe('refused: skippedTime');
    expect(reading(instant, '29.3.2026 3:00', 'de', berlin)).toBe('2026-03-29T01:00:00Z');
    expect(reading(jsDateConverter(), '2011-12-30', 'en', { timeZone: 'Pacific/Apia' })).toBe('refused: skippedTime');
  });

  test('a repeated time is the first, and the second shows its offset', () => {
    expect(reading(instant, '25.10.2026 2:30', 'de', berlin)).toBe('2026-10-25T00:30:00Z');
    expect(showing(instant, '2026-10-25T01:30:00Z', 'de', berlin)).toBe('25.10.2026 02:30 GMT+01:00');
    expect(reading(instant, '25.10.2026 02:30 GMT+01:00', 'de', berlin)).toBe('2026-10-25T01:30:00Z');
  });

  test('a day alone is its first moment, also where midnight is skipped', () => {
    const zone = { timeZone: 'America/Sao_Paulo' };
    const start = new Date('2018-11-04T03:00:00Z');
    expect(reading(jsDateConverter(), '4/11/2018', 'pt', zone)).toEqual(start);
    expect(showing(jsDateConverter(), start, 'pt', zone)).toBe('04/11/2018');
    expect(showing(jsDateConverter(), new Date('2018-11-04T12:00:00Z'), 'pt', zone)).toBe('04/11/2018 10:00');
  });
});

describe('native inputs', () => {
  test.each([
    [dateConverter({ pattern: 'dd/MM/yyyy' }), 'date', '2026-03-04', '2026-03-04'],
    [yearMonthConverter(), 'month', '2026-03', '2026-03'],
    [yearConverter(), 'number', '2026', '2026'],
    [timeConverter(), 'time', '14:30', '14:30:00'],
    [timeConverter(), 'choice', '14:30:00', '14:30:00'],
    [dateTimeConverter(), 'datetime-local', '2026-03-04T14:30:05', '2026-03-04T14:30:05'],
    [instantConverter(), 'datetime-local', '2026-03-04T14:30', '2026-03-04T05:30:00Z'],
    [instantConverter(), 'choice', '2026-03-04T05:30:00Z', '2026-03-04T05:30:00Z'],
    [jsDateConverter(), 'date', '2026-03-04', new Date('2026-03-03T15:00:00Z')],
    [jsDateConverter(), 'datetime-local', '2026-03-04T00:00', new Date('2026-03-03T15:00:00Z')],
  ])('the format is fixed both ways (%#)', (converter, inputType, text, value) => {
    const context = { inputType, timeZone: 'Asia/Tokyo' };
    expect(reading(converter, text, 'ar-EG', context)).toEqual(value);
    expect(showing(converter, value, 'ar-EG', context)).toBe(text);
  });

  test('they get milliseconds at most', () => {
    expect(showing(timeConverter(), '14:30:00.123456', 'en', { inputType: 'time' })).toBe('14:30:00.123');
  });

  test('local text and a year of five digits are refused', () => {
    expect(reading(dateConverter(), '3/4/2026', 'en', { inputType: 'date' })).toBe('refused: date');
    expect(reading(dateConverter(), '20266-03-04', 'en', { inputType: 'date' })).toBe('refused: fourDigitYear');
  });
});

describe('patterns', () => {
  test.each([
    [dateConverter, 'yyyy-dd-MM', '2026-03-04', '2026-04-03'],
    [dateConverter, "d 'of' MMMM, uuuu", '2026-03-04', '4 of March, 2026'],
    [dateConverter, 'yyyy年M月d日', '2026-03-04', '2026年3月4日'],
    [timeConverter, "h 'o''clock' a", '14:00:00', "2 o'clock PM"],
    [timeConverter, 'HHmmssSSS', '14:30:05.12', '143005120'],
    [dateTimeConverter, "yyyyMMdd'T'HHmm", '2026-03-04T14:30:00', '20260304T1430'],
    [yearMonthConverter, 'MMyyyy', '2026-03', '032026'],
    [jsDateConverter, 'dd/MM/yyyy', new Date('2026-03-04'), '04/03/2026'],
  ])('a pattern is written and read (%#)', (converter, pattern, value, text) => {
    expect(showing(converter({ pattern }), value)).toBe(text);
    expect(reading(converter({ pattern }), text)).toEqual(value);
  });

  test('a pattern does not make a Persian year Gregorian', () => {
    expect(reading(dateConverter({ pattern: 'yyyy/MM/dd' }), '1404/12/13', 'fa')).toBe('refused: date');
  });

  test("other separators keep the pattern's order", () => {
    expect(reading(dateConverter({ pattern: 'dd/MM/yyyy' }), '4.3.2026')).toBe('2026-03-04');
  });

  test.each([
    [dateConverter, 'dd/MM/yy', 'has "yy"'],
    [dateConverter, 'DD/MM/YYYY', 'has "DD"'],
    [dateConverter, 'dd/mm/yyyy', 'too few or too many fields'],
    [timeConverter, 'hh:mm', 'too few or too many fields'],
  ])('a pattern that could not be read back throws (%#)', (converter, pattern, message) => {
    expect(() => converter({ pattern })).toThrow(message);
  });
});
