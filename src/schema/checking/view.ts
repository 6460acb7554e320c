// A refinement expects an object that has passed. It gets a view that parses each field only when it is read.
// So a keystroke parses no more than the refinements read, and a field that they do not read may be empty.
import { isPlain, read, type Data } from '../../model/objects.js';
import type { Part } from '../part.js';
import { mapValues } from '../reading/parts.js';
import { entriesOf, partFor, sharedEntriesOf } from '../reading/variants.js';
import { dataOf, inputOf, isMissing, isOpen, rowsOf } from './input.js';

/** Ends a refinement that has read a field without a value. `isPending` says that the value takes waiting for. */
export type Stop = (isPending?: boolean) => never;

function outputOf(part: Part, value: unknown, stop: Stop): unknown {
  if (isOpen(part, value) && !part.isTransformed) return viewOf(part, value, stop);
  if (isMissing(part, value)) stop();
  const parsed = part.parseNow(inputOf(part, value));
  return parsed.hasValue ? parsed.value : stop(parsed.isPartial);
}

function listView(element: Part, value: unknown, stop: Stop): unknown[] {
  const parsed = new Set<string | symbol>();
  return new Proxy(rowsOf(value), {
    get(rows, key) {
      if (typeof key === 'string' && key !== 'length' && Object.hasOwn(rows, key) && !parsed.has(key)) {
        rows[+key] = outputOf(element, rows[+key], stop);
        parsed.add(key);
      }
      return Reflect.get(rows, key) as unknown;
    },
    // A refinement may sort the list in place.
    set: (rows, key, item) => !!parsed.add(key) && Reflect.set(rows, key, item),
  });
}

function objectView(part: Part, value: unknown, stop: Stop): object {
  const data = dataOf(value);
  // While no variant is chosen, only the fields that all of them share can be read.
  const isUndecided = part.kind === 'union';
  const entries = isUndecided ? sharedEntriesOf(part) : entriesOf(part);
  const seen = new Set<string | symbol>();
  const target: Record<string | symbol, unknown> = {};
  const load = (key: string | symbol): typeof target => {
    if (typeof key !== 'string' || key === '__proto__' || seen.has(key)) return target;
    const item = read(data, key);
    const entry = part.kind === 'record' ? item !== undefined && part.element() : (read(entries, key) as Part);
    if (isUndecided && !entry) stop();
    const output = entry ? outputOf(entry, item, stop) : item;
    if (output !== undefined) target[key] = output;
    seen.add(key);
    return target;
  };
  return new Proxy(target, {
    get: (_, key) => load(key)[key],
    has: (_, key) => key in load(key),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(load(key), key),
    ownKeys: () =>
      isUndecided ? stop() : Object.keys({ ...entries, ...data }).filter((key) => Object.hasOwn(load(key), key)),
  });
}

/** An object or collection of a form, as its refinements get it. */
export function viewOf(part: Part, value: unknown, stop: Stop): unknown {
  if (part.kind === 'list') return listView(part.element(), value, stop);
  return objectView(partFor(part, value) ?? part, value, stop);
}

/** Reads all of a view into plain objects and arrays. */
export function copyOfView(view: unknown): unknown {
  if (Array.isArray(view)) return view.map(copyOfView);
  return isPlain(view) ? mapValues(view as Data, copyOfView) : view;
}
