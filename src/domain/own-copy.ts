import { copy, define, type Data } from '../model/objects.js';
import type { KnownDomain } from './domain.js';

/**
 * The domain of a form that was given none. Only its top level is ever set. That is done in place, so that the cost
 * does not grow with the form, until someone else has seen the object.
 */
export function ownCopy(value: Data): KnownDomain<Data> {
  let released = false;
  const writable = (): Data => {
    if (released) value = copy(value);
    released = false;
    return value;
  };
  return {
    immutable: true,
    get: () => value,
    set: ([key], item) => define(writable(), key!, item),
    remove: ([key]) => delete writable()[key!],
    subscribe: () => () => {},
    release() {
      released = true;
      return value;
    },
  };
}
