import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as api from 'bound-form';
import { reading, showing } from './reading.js';

const locales =
  `en-US en-GB en-IN en-CA en-ZA de-DE de-CH de-AT fr-FR fr-CA es-ES es-MX it pt-BR pt-PT nl sv nb da fi pl cs hu
  ro bg hr sr uk ru el tr he ar ar-EG ar-MA fa ps ur hi bn mr ne ta th my vi id ja ko zh-CN zh-TW zh-HK mn ky dz yo am
  ff-Adlm zh-u-nu-hanidec th-u-nu-thai ja-u-ca-japanese en-u-hc-h11`.split(/\s+/);
const zones = [
  'UTC',
  'America/Los_Angeles',
  'Pacific/Auckland',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'Africa/Monrovia',
];

const between = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
// The last range holds the hour that Los Angeles repeats.
const moments = fc.oneof(
  between('0001-01-03', '9999-12-29'),
  between('1900', '2100'),
  between('2026-11-01T07:00Z', '2026-11-01T11:00Z'),
);
const isoMoments = fc
  .tuple(moments, fc.constantFrom(1, 1000, 60_000))
  .map(([moment, unit]) => new Date(moment - (moment % unit)).toISOString().replace(/\.?0*Z/, ''));
const part = (start, end?) => isoMoments.map((iso) => iso.slice(start, end));
const longs = fc
  .bigInt(-(2n ** 63n), 2n ** 63n - 1n)
  .map((value) => (Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`));
const decimals = fc.stringMatching(/^(-?[1-9]\d{0,30}|0)(\.\d{1,30})?$/);
const options = [{ id: 1 }, { id: 'b' }];

const converters = [
  ['boolean', api.booleanConverter(), fc.boolean()],
  ['choice', api.choiceConverter(options, (option) => option.id), fc.constantFrom(...options)],
  ['int16', api.int16().converter, fc.integer({ min: -32768, max: 32767 })],
  ['integer', api.integerConverter(), fc.maxSafeInteger()],
  ['padded integer', api.integerConverter({ fractionDigits: 3 }), fc.integer({ min: -2000, max: 2000 })],
  ['long', api.longConverter({ grouping: true }), longs],
  ['bigint', api.bigintConverter(), fc.bigInt()],
  ['number', api.numberConverter(), fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)],
  ['decimal', api.decimalConverter(), decimals],
  ['grouped decimal', api.decimalConverter({ grouping: true }), decimals],
  ['date', api.dateConverter(), part(0, 10)],
  ['date with a pattern', api.dateConverter({ pattern: 'd MMMM yyyy' }), part(0, 10)],
  ['time', api.timeConverter(), part(11)],
  ['time with a pattern', api.timeConverter({ pattern: 'h:mm:ss.SSS a' }), part(11)],
  ['dateTime', api.dateTimeConverter(), isoMoments],
  ['instant', api.instantConverter(), isoMoments.map((iso) => `${iso}Z`)],
  [
    'instant with a pattern',
    api.instantConverter({ pattern: 'MM.dd.yyyy HH:mm:ss.SSS' }),
    isoMoments.map((iso) => `${iso}Z`),
  ],
  ['yearMonth', api.yearMonthConverter(), part(0, 7)],
  ['year', api.yearConverter(), part(0, 4)],
  ['jsDate', api.jsDateConverter(), moments],
];

const contexts = fc.record({
  locale: fc.constantFrom(...locales),
  timeZone: fc.constantFrom(...zones),
  inputType: fc.constantFrom(undefined, undefined, undefined, 'choice'),
});

function expectRoundTrip(converter, values) {
  fc.assert(
    fc.property(values, contexts, (value, context) => {
      expect(converter.parse(converter.format(value, context), context)).toEqual({ ok: true, value });
    }),
    { seed: 20260304, numRuns: 400 },
  );
}

const wrongValues = [
  undefined,
  NaN,
  'junk',
  '2026-02-30',
  '+999999999-01-01T00:00Z',
  Symbol('s'),
  Object.create(null),
  [],
  new Date(NaN),
  new Date(8.64e15),
];

describe.each(converters)('%s', (_, converter, values) => {
  test('parse undoes format', () => expectRoundTrip(converter, values));

  test('its example parses in every locale', () => {
    for (const locale of locales) {
      const context = { locale, timeZone: 'UTC' };
      expect(converter.parse(converter.example(context), context), locale).toEqual({
        ok: true,
        value: expect.anything(),
      });
    }
  });

  test('blank text is null', () => {
    expect(['', ' \t\u00a0'].map((text) => reading(converter, text))).toEqual([null, null]);
  });

  test('a value of another type is shown without an error', () => {
    for (const value of wrongValues) expect(showing(converter, value)).toBeTypeOf('string');
  });

  test('a megabyte of junk is refused, with a reason that has a message', () => {
    for (const unit of ['1,', '1 ', 'a', '2026-']) {
      const { ok, reason } = converter.parse(unit.repeat(2 ** 20 / unit.length), { locale: 'en', timeZone: 'UTC' });
      expect([ok, typeof converter.messages[reason]]).toEqual([false, 'string']);
    }
  });
});

test('a string survives format and parse, and a value of another type is shown without an error', () => {
  expectRoundTrip(api.stringConverter(), fc.string({ minLength: 1, unit: 'binary' }));
  for (const value of wrongValues) expect(showing(api.stringConverter(), value)).toBeTypeOf('string');
});

test.each(locales.filter((locale) => !locale.includes('hanidec')))('what Intl prints in %s is read', (locale) => {
  const print = (style) => new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...style }).format;
  const styles = ['medium', 'long', 'full'].map((dateStyle) => print({ dateStyle }));
  for (let month = 0; month < 12; month++) {
    const day = new Date(Date.UTC(2026, month, month + 2));
    for (const style of styles)
      expect(reading(api.dateConverter(), style(day), locale)).toBe(day.toISOString().slice(0, 10));
  }
  expect(reading(api.numberConverter(), (-1234567.891).toLocaleString(locale), locale)).toBe(-1234567.891);
});
