import { assign, isObject, read, type Key } from '../model/objects.js';
import type { Domain, KnownDomain } from './domain.js';
import { overlay } from './overlay.js';
import { announce, watch } from './watch.js';

const domains = /* @__PURE__ */ new WeakMap<object, KnownDomain>();

function step(holder: unknown, key: Key): unknown {
  if (holder instanceof Set) return [...(holder as Set<unknown>)][key as number];
  if (holder instanceof Map) return [...(holder as Map<unknown, unknown>)].find(([name]) => `${name}` === key)?.[1];
  return read(holder, key);
}

function createDomain(object: object): KnownDomain {
  const listeners = new Set<() => void>();
  return {
    get: () => object,
    set(keys, value) {
      const holder = keys.slice(0, -1).reduce(step, object);
      const key = keys.at(-1)!;
      if (!isObject(holder)) throw new TypeError(`There is no object to hold ${keys.join('.')}.`);
      assign(holder, key, value);
      // A sealed object cannot be watched, but other forms on it can still hear of this.
      announce(holder, key);
      if (keys.length > 1 || Object.isSealed(holder)) for (const listener of [...listeners]) listener();
    },
    subscribe(listener) {
      const own = (): void => listener();
      const stops = Object.keys(object).map((key) => watch(object, key, own));
      listeners.add(own);
      return () => {
        listeners.delete(own);
        for (const stop of stops) stop();
      };
    },
    watch,
    overlay,
  };
}

/**
 * Binds to an object, and writes in place through its setters. It sees an assignment to a bound property; any other
 * change, such as `lines.push(line)`, needs `form.refresh()`. The same object gives the same domain.
 */
export function fromObject<T extends object>(object: T): Domain<T> {
  if (!isObject(object)) throw new TypeError('fromObject needs an object. While it loads, pass domain: undefined.');
  // An object that keeps all its state in #private fields still works when it is frozen.
  if (Object.isFrozen(object) && Object.values(Object.getOwnPropertyDescriptors(object)).some((own) => !own.get)) {
    throw new TypeError('fromObject writes in place, but this object is frozen. Pass it as initial, or use fromStore.');
  }
  const domain = domains.get(object) ?? createDomain(object);
  domains.set(object, domain);
  return domain as Domain<T>;
}
