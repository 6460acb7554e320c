import type { Converter } from '../conversion/converter.js';
import { createProperty, type PropertyFactory } from '../model/property.js';

/** Tells an opaque property from one with the application's own converter. */
const opaqueConverter: Converter<unknown> = {
  parse: (text) => ({ ok: true, value: text || null }),
  format: (value) => (typeof value === 'object' ? '' : String(value)),
};

/** A value of a type that the rules do not describe. Any value has this type, and an input gives it text. */
export const opaque: PropertyFactory<unknown, 'custom'> = (...declarations) =>
  createProperty({ kind: 'custom', accepts: () => true, converter: opaqueConverter }, declarations);
