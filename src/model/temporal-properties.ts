import { isDate, isDateTime, isInstant, isJsDate, isTime, isYear, isYearMonth } from '../conversion/iso-text.js';
import {
  localConverter,
  localDate,
  localDateTime,
  localMonth,
  localTime,
  localYear,
} from '../conversion/local-converters.js';
import { dateObjectConverter, zonedConverter } from '../conversion/moment-converters.js';
import { createProperty, type PropertyFactory, type PropertyType } from './property.js';

const dateType: PropertyType = {
  kind: 'date',
  accepts: isDate,
  converter: /* @__PURE__ */ localConverter(localDate),
  javaType: 'java.time.LocalDate',
};

/** A calendar day, `'2026-03-04'`. It is the same day in every time zone. */
export const date: PropertyFactory<string, 'date'> = (...declarations) => createProperty(dateType, declarations);

const timeType: PropertyType = {
  kind: 'time',
  accepts: isTime,
  converter: /* @__PURE__ */ localConverter(localTime),
  javaType: 'java.time.LocalTime',
};

/** A time of day, `'14:30:00'`. */
export const time: PropertyFactory<string, 'time'> = (...declarations) => createProperty(timeType, declarations);

const dateTimeType: PropertyType = {
  kind: 'dateTime',
  accepts: isDateTime,
  converter: /* @__PURE__ */ localConverter(localDateTime),
  javaType: 'java.time.LocalDateTime',
};

/** A day and a time in no time zone, `'2026-03-04T14:30:00'`. */
export const dateTime: PropertyFactory<string, 'dateTime'> = (...declarations) =>
  createProperty(dateTimeType, declarations);

const instantType: PropertyType = {
  kind: 'instant',
  accepts: isInstant,
  converter: /* @__PURE__ */ zonedConverter(),
  javaType: 'java.time.Instant',
};

/** A moment, `'2026-03-04T13:30:00Z'`, shown in the form's time zone. Any offset is read. */
export const instant: PropertyFactory<string, 'instant'> = (...declarations) =>
  createProperty(instantType, declarations);

const yearMonthType: PropertyType = {
  kind: 'yearMonth',
  accepts: isYearMonth,
  converter: /* @__PURE__ */ localConverter(localMonth),
  javaType: 'java.time.YearMonth',
};

/** A month of a year, `'2026-03'`. */
export const yearMonth: PropertyFactory<string, 'yearMonth'> = (...declarations) =>
  createProperty(yearMonthType, declarations);

const yearType: PropertyType = {
  kind: 'year',
  accepts: isYear,
  converter: /* @__PURE__ */ localConverter(localYear),
  javaType: 'java.time.Year',
  inputMode: 'numeric',
};

/** A year, `'2026'`. A number is read too. */
export const year: PropertyFactory<string, 'year'> = (...declarations) => createProperty(yearType, declarations);

const jsDateType: PropertyType = {
  kind: 'jsDate',
  accepts: isJsDate,
  converter: /* @__PURE__ */ dateObjectConverter(),
  javaType: 'java.util.Date',
};

/** A `Date`, shown in the form's time zone: as a day, or with its time when it has one. */
export const jsDate: PropertyFactory<Date, 'jsDate'> = (...declarations) => createProperty(jsDateType, declarations);
