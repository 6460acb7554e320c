export type { ConversionContext, Converter, ParseResult } from './converter.js';
export { stringConverter } from './string-converter.js';
