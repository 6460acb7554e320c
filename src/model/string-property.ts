import { stringConverter } from '../conversion/string-converter.js';
import { createProperty, type PropertyFactory, type PropertyType } from './property.js';

const type: PropertyType = {
  kind: 'string',
  accepts: (value) => typeof value === 'string',
  converter: /* @__PURE__ */ stringConverter(),
  javaType: 'java.lang.String',
};

/** Text, as it was typed. */
export const string: PropertyFactory<string, 'string'> = (...declarations) => createProperty(type, declarations);
