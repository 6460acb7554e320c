import type { Converter } from '../conversion/converter.js';
import { createProperty, type Declaration, type Empty, type Property, type ValueOf } from './property.js';

/** A value of your own type, such as `Money`. Validation takes any value for one, so check untrusted data yourself. */
export function property<T, N = false, E extends Empty = never>(
  converter: Converter<T>,
  ...declarations: Declaration<NoInfer<T>, 'custom', N, E>[]
): Property<ValueOf<T, NoInfer<N>, NoInfer<E>>> {
  if (!converter?.parse || !converter.format) {
    throw new TypeError('property() needs a converter first: an object with parse and format.');
  }
  return createProperty({ kind: 'custom', accepts: () => true, converter }, declarations);
}
