export { booleanConverter, choiceConverter } from './choice-converters.js';
export type { ConversionContext, Converter, ParseResult } from './converter.js';
export {
  bigintConverter,
  decimalConverter,
  integerConverter,
  longConverter,
  numberConverter,
} from './number-converters.js';
export { stringConverter } from './string-converter.js';
export {
  dateConverter,
  dateTimeConverter,
  instantConverter,
  jsDateConverter,
  timeConverter,
  yearConverter,
  yearMonthConverter,
} from './temporal-converters.js';
