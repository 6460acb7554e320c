import { assign, isObject, read, type Key } from '../model/objects.js';
import type { Domain, KnownDomain } from './domain.js';
import { assignObserved, isMobx, MOBX_FIX } from './mobx.js';
import { overlay } from './overlay.js';
import { announce, removeKey, watch } from './watch.js';

/** How to work with an object that reports its own changes, such as one of MobX or Valtio. */
export interface ObjectOptions {
  /** Calls the listener after any change in the object, however deep. It returns the function that stops that. */
  readonly subscribe: (listener: () => void) => () => void;
  /** Runs each assignment, as MobX's `runInAction` does. */
  readonly write?: ((change: () => void) => unknown) | undefined;
}

const watched = /* @__PURE__ */ new WeakMap<object, KnownDomain>();
const reporting = /* @__PURE__ */ new WeakMap<object, KnownDomain>();

function step(holder: unknown, key: Key): unknown {
  if (holder instanceof Set) return [...(holder as Set<unknown>)][key as number];
  if (holder instanceof Map) return [...(holder as Map<unknown, unknown>)].find(([name]) => `${name}` === key)?.[1];
  return read(holder, key);
}

/** The object that holds the last of some keys, and that key. */
function placeOf(object: object, keys: readonly Key[]): [holder: object, key: Key] {
  const holder = keys.slice(0, -1).reduce(step, object);
  if (!isObject(holder)) throw new TypeError(`There is no object to hold ${keys.join('.')}.`);
  return [holder, keys.at(-1)!];
}

function createWatchedDomain(object: object): KnownDomain {
  const listeners = new Set<() => void>();
  const change = (keys: readonly Key[], apply: (holder: object, key: Key) => void): void => {
    const [holder, key] = placeOf(object, keys);
    apply(holder, key);
    // A sealed object cannot be watched, but other forms on it can still hear of this.
    announce(holder, key);
    if (keys.length > 1 || Object.isSealed(holder)) for (const listener of [...listeners]) listener();
  };
  return {
    get: () => object,
    set: (keys, value) => change(keys, (holder, key) => assign(holder, key, value)),
    remove: (keys) => change(keys, removeKey),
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

function createReportingDomain(
  object: object,
  { subscribe, write = (change) => change() }: ObjectOptions,
): KnownDomain {
  return {
    get: () => object,
    set: (keys, value) => void write(() => assignObserved(...placeOf(object, keys), value)),
    remove: (keys) => void write(() => Reflect.deleteProperty(...placeOf(object, keys))),
    subscribe: (listener) => subscribe(() => listener()),
    overlay,
  };
}

function assertBindable(object: object, options: ObjectOptions | undefined): void {
  if (!isObject(object)) throw new TypeError('fromObject needs an object. While it loads, pass domain: undefined.');
  // An object that keeps all its state in #private fields still works when it is frozen.
  if (Object.isFrozen(object) && Object.values(Object.getOwnPropertyDescriptors(object)).some((own) => !own.get)) {
    throw new TypeError('fromObject writes in place, but this object is frozen. Pass it as initial, or use fromStore.');
  }
  if (options ? typeof options.subscribe === 'function' : !isMobx(object)) return;
  const fix =
    process.env.NODE_ENV === 'production' ? '' : options ? 'Give it a function that listens to the object.' : MOBX_FIX;
  throw new TypeError(`fromObject needs { subscribe } here. ${fix}`.trim());
}

/**
 * Binds to an object, and writes in place through its setters. It sees an assignment to a bound property; any other
 * change, such as `lines.push(line)`, needs `form.refresh()`, or an object that reports it through `options`.
 * The same object gives the same domain, with the options that it got first.
 */
export function fromObject<T extends object>(object: T, options: ObjectOptions): Domain<T>;
export function fromObject<T extends object>(object: T): Domain<T>;
export function fromObject(object: object, given?: ObjectOptions): Domain<unknown> {
  // `objects.map(fromObject)` passes a position.
  const options = isObject(given) ? given : undefined;
  assertBindable(object, options);
  const domains = options ? reporting : watched;
  const domain =
    domains.get(object) ?? (options ? createReportingDomain(object, options) : createWatchedDomain(object));
  domains.set(object, domain);
  return domain;
}
