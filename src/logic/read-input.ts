import { isObject, isPlain, read } from '../model/objects.js';
import type { Budget } from './budget.js';
import { giveUp } from './failures.js';
import type { LogicEnum } from './logic-format.js';
import { List } from './values/collections.js';
import { Decimal } from './values/decimal.js';
import { Dictionary, KeySet, type Order } from './values/keyed.js';
import { BOXES, numberAs } from './values/numbers.js';
import { EnumConstant, Instance, Opaque, Optional, Token, type Parts } from './values/objects.js';
import { parseTime } from './values/time-text.js';
import type { TimeType } from './values/time.js';
import type { Value } from './values/value.js';

/** What reading the input needs from a run. */
export interface Reading {
  readonly budget: Budget;
  /** Hears of each text that a user may have typed. */
  noteText(text: string): void;
  partsOf(type: string): Parts;
}

/** Makes the Java value that Jackson would make of a JSON value. */
export type Reader = (json: unknown, reading: Reading) => Value;

const TIMES = 'LocalDate LocalTime LocalDateTime YearMonth Year Instant OffsetDateTime ZonedDateTime Date'.split(' ');
const ORDERS: Readonly<Record<string, Order>> = {
  Set: 'hash',
  LinkedHashSet: 'linked',
  TreeSet: 'sorted',
  Map: 'linked',
  HashMap: 'hash',
  TreeMap: 'sorted',
};

const misfit = (): never => giveUp('the value does not have its declared type');

const readText: Reader = (json, reading) => (typeof json === 'string' ? (reading.noteText(json), json) : misfit());
const readBoolean: Reader = (json) => (typeof json === 'boolean' ? json : misfit());
const digitsOf = (json: unknown): string =>
  ['number', 'bigint', 'string'].includes(typeof json) ? String(json) : misfit();
const wholeOf = (json: unknown): bigint => (/^-?\d{1,1000}$/.test(digitsOf(json)) ? BigInt(digitsOf(json)) : misfit());

function primitiveReader(type: keyof typeof BOXES): Reader {
  if (type === 'boolean') return readBoolean;
  if (type === 'char')
    return (json) => (typeof json === 'string' && json.length === 1 ? numberAs(type, json.charCodeAt(0)) : misfit());
  // JSON has no negative zero.
  if (type === 'float' || type === 'double')
    return (json) => (typeof json === 'number' ? numberAs(type, json + 0) : misfit());
  const bits = { byte: 8, short: 16, int: 32, long: 64 }[type];
  return (json) => (BigInt.asIntN(bits, wholeOf(json)) === wholeOf(json) ? numberAs(type, wholeOf(json)) : misfit());
}

function itemsOf(json: unknown, item: Reader, reading: Reading): Value[] {
  if (!Array.isArray(json) && !(json instanceof Set)) return misfit();
  return Array.from(json, (each) => (reading.budget.step(), item(each, reading)));
}

function mapReader(order: Order, key: Reader, value: Reader): Reader {
  return (json, reading) => {
    const keys = new KeySet(order);
    for (const [name, each] of json instanceof Map ? json : isPlain(json) ? Object.entries(json) : misfit()) {
      keys.put(key(String(name), reading), value(each, reading), reading.budget);
    }
    return new Dictionary(keys).share();
  };
}

/** What Jackson makes of a value whose declared type is `Object`. */
const readAny: Reader = (json, reading) => {
  if (json == null || typeof json === 'boolean') return json ?? null;
  if (typeof json === 'string') return readText(json, reading);
  if (typeof json === 'number') {
    if (!Number.isInteger(json)) return numberAs('double', json);
    return (json | 0) === json ? json | 0 : Number.isSafeInteger(json) ? BigInt(json) : new Opaque();
  }
  if (Array.isArray(json)) return new List(itemsOf(json, readAny, reading)).share();
  return isPlain(json) ? mapReader('linked', readText, readAny)(json, reading) : new Opaque();
};

function objectReader(name: unknown, discriminator: unknown, subtypes: unknown[]): Reader {
  return (json, reading) => {
    if (!isObject(json)) return misfit();
    const tag = typeof discriminator === 'string' ? read(json, discriminator) : undefined;
    const chosen = subtypes.find((pair): pair is unknown[] => Array.isArray(pair) && pair[0] === tag);
    const type = String(discriminator === undefined ? name : (chosen?.[1] ?? misfit()));
    return new Instance(type, reading.partsOf(type), json).share();
  };
}

function presentReader(type: unknown, enumOf: (name: unknown) => LogicEnum): Reader {
  const [name, first, second, ...rest] = [type].flat() as [string, ...unknown[]];
  const inner = (argument: unknown): Reader => readerOf(argument, enumOf);
  const primitive = Object.entries(BOXES).find((pair) => (pair as string[]).includes(name));
  if (primitive) return primitiveReader(primitive[0] as keyof typeof BOXES);
  if (TIMES.includes(name)) return (json) => parseTime(name as TimeType, digitsOf(json));
  if (name === 'enum') {
    const declaration = enumOf(first);
    const values = (declaration.values ?? declaration.names).map(String);
    return (json) => new EnumConstant(first as string, declaration, values.indexOf(String(json)));
  }
  if (name === 'object') return objectReader(first, second, rest);
  if (['List', 'Array', 'Set', 'LinkedHashSet', 'TreeSet'].includes(name)) {
    const item = inner(first);
    if (name === 'List' || name === 'Array')
      return (json, reading) => new List(itemsOf(json, item, reading), name).share();
    return (json, reading) => new KeySet(ORDERS[name]!).addAll(itemsOf(json, item, reading), reading.budget).share();
  }
  if (['Map', 'HashMap', 'TreeMap'].includes(name)) return mapReader(ORDERS[name]!, inner(first), inner(second));
  const plain: Record<string, Reader> = {
    String: readText,
    Object: readAny,
    UUID: (json) =>
      /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(digitsOf(json))
        ? new Token('UUID', digitsOf(json).toLowerCase())
        : misfit(),
    Opaque: () => new Opaque(),
    BigDecimal: (json) => Decimal.parse(digitsOf(json)),
    BigInteger: (json) => new Decimal(wholeOf(json), 0, 'BigInteger'),
  };
  if (!Object.hasOwn(plain, name)) throw new TypeError(`${JSON.stringify(type)} is no type of input`);
  return plain[name]!;
}

/** The reader of a type such as `"int"` or `["List", ["enum", "Power"]]`. It throws for one that does not exist. */
export function readerOf(type: unknown, enumOf: (name: unknown) => LogicEnum): Reader {
  if (Array.isArray(type) && type[0] === 'Optional') {
    const inner = readerOf(type[1], enumOf);
    // A missing one is `null` or empty, by how Jackson makes the object.
    return (json, reading) =>
      json === undefined ? giveUp('an Optional is missing') : new Optional(inner(json, reading));
  }
  const reader = presentReader(type, enumOf);
  const zero = type === 'boolean' ? false : Object.hasOwn(BOXES, String(type)) ? numberAs(type as 'int', 0) : null;
  return (json, reading) => (json == null ? zero : reader(json, reading));
}
