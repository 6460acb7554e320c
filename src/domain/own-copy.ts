import { copy, define, type Data } from '../model/objects.js';
import type { KnownDomain } from './domain.js';

/**
 * The domain of a form that was given none. Only its top level is ever set. That is done in place, so that the cost
 * does not grow with the form, until someone else has seen the object.
 */
export function ownCopy(value: Data): KnownDomain<Data> {
  let released = false;
  return {
    immutable: true,
    get: () => value,
    set([key], item) {
      if (released) value = copy(value);
      released = false;
      define(value, key!, item);
    },
    subscribe: () => () => {},
    release() {
      released = true;
      return value;
    },
  };
}
