import { read } from '../model/objects.js';
import { isInstance } from './call-library.js';
import { fail, giveUp, JavaException } from './failures.js';
import { form, type Forms } from './form.js';
import type { LogicEnum } from './logic-format.js';
import { isSame, negate, operate, OPERATIONS, SHIFTS } from './operators.js';
import type { Reader } from './read-input.js';
import type { Frame, Step } from './run.js';
import { List } from './values/collections.js';
import { Dictionary, KeySet } from './values/keyed.js';
import { BOXES, convert, truthIn, type Primitive } from './values/numbers.js';
import { EnumConstant, Instance, JavaClass, Opaque } from './values/objects.js';
import { joined, present, type Value } from './values/value.js';

const valuesOf = (steps: readonly Step[], frame: Frame): Value[] => steps.map((step) => step(frame));
const intIn = (value: Value): number => convert('int', value) as number;

const arrayIn = (value: Value): List =>
  present(value) instanceof List ? (value as List) : giveUp('it indexes no array');
const objectIn = (value: Value): Instance =>
  present(value) instanceof Instance ? (value as Instance) : giveUp('it reads a field of no object');

function isAnyOf(value: NonNullable<Value>, types: readonly string[], frame: Frame): boolean {
  if (value instanceof Opaque) giveUp('it asks for the class of a value of an unknown type');
  frame.run.budget.step(types.length);
  return types.some((type) => isInstance(value, type));
}

/** Reads a JSON value. What Jackson would refuse never reaches the Java code, so that code must not catch it. */
export function readJson(reader: Reader, json: unknown, { run }: Pick<Frame, 'run'>): Value {
  try {
    return reader(json, run);
  } catch (error) {
    if (error instanceof JavaException) giveUp('the value does not have its declared type');
    throw error;
  }
}

/** The forms that make, read and combine values. */
export const VALUE_FORMS: Forms = {
  ...Object.fromEntries(
    [...Object.keys(OPERATIONS), ...SHIFTS].map((operator) => [
      operator,
      form('code code', (a: Step, b: Step) => (frame) => operate(operator, a(frame), b(frame))),
    ]),
  ),
  ...Object.fromEntries(
    Object.keys(BOXES).map((type) => [
      type,
      form('code', (value: Step) => (frame) => convert(type as Primitive, value(frame))),
    ]),
  ),
  '!': form('code', (value: Step) => (frame) => !truthIn(value(frame))),
  negate: form('code', (value: Step) => (frame) => negate(value(frame))),
  same: form('code code', (a: Step, b: Step) => (frame) => isSame(a(frame), b(frame))),
  concat: form('code*', (steps: Step[]) => (frame) => joined(valuesOf(steps, frame), '', frame.run.budget)),
  is: form('code text*', (source: Step, types: string[]) => (frame) => {
    const value = source(frame);
    return value !== null && isAnyOf(value, types, frame);
  }),
  as: form('code text*', (source: Step, types: string[]) => (frame) => {
    const value = source(frame);
    return value === null || isAnyOf(value, types, frame) ? value : fail('ClassCastException');
  }),

  get: form('variable', (slot: number) => (frame) => frame.slots[slot] ?? null),
  set: form('variable code', (slot: number, value: Step) => (frame) => (frame.slots[slot] = value(frame))),
  constant: form('constant', (name: string) => (frame) => frame.run.constant(name)),
  enum: form('enum text', ([type, declaration]: [string, LogicEnum], name: string) => {
    const ordinal = declaration.names.indexOf(name);
    if (ordinal < 0) throw new TypeError(`the enum ${type} has no constant ${name}`);
    return () => new EnumConstant(type, declaration, ordinal);
  }),
  class: form('text code*', (name: string, steps: Step[]) => (frame) => new JavaClass(name, valuesOf(steps, frame))),

  array: form('code*', (steps: Step[]) => (frame) => new List(valuesOf(steps, frame), 'Array')),
  map: form('code*', (steps: Step[]) => (frame) => {
    const [values, keys] = [valuesOf(steps, frame), new KeySet('linked')];
    for (let at = 1; at < values.length; at += 2) keys.put(values[at - 1]!, values[at]!, frame.run.budget);
    return new Dictionary(keys);
  }),
  filled: form('code code', (length: Step, item: Step) => (frame) => {
    const count = intIn(length(frame));
    frame.run.budget.allocate(count);
    return count < 0 ? fail('NegativeArraySizeException') : new List(Array<Value>(count).fill(item(frame)), 'Array');
  }),
  length: form('code', (array: Step) => (frame) => arrayIn(array(frame)).size),
  at: form('code code', (source: Step, index: Step) => (frame) => {
    const [array, at] = [source(frame), intIn(index(frame))];
    return arrayIn(array).items[arrayIn(array).position(at)]!;
  }),
  put: form('code code code', (source: Step, index: Step, item: Step) => (frame) => {
    const [array, at, value] = [source(frame), intIn(index(frame)), item(frame)];
    arrayIn(array).change();
    return (arrayIn(array).items[arrayIn(array).position(at)] = value);
  }),

  new: form('text field*', (type: string, fields: [string, Step][]) => (frame) => {
    const object = new Instance(type, frame.run.partsOf(type));
    frame.run.budget.allocate(16);
    for (const [name, value] of fields) object.fields.set(name, value(frame));
    return object;
  }),
  field: form('code text', (source: Step, name: string) => (frame) => {
    const { fields, data } = objectIn(source(frame));
    return data ? giveUp('it reads a field that JSON does not have') : (fields.get(name) ?? null);
  }),
  assign: form('code text code', (target: Step, name: string, source: Step) => (frame) => {
    const [object, value] = [target(frame), source(frame)];
    objectIn(object).change();
    objectIn(object).fields.set(name, value);
    return value;
  }),
  read: form('code text type code?', (source: Step, name: string, reader: Reader, initial?: Step) => (frame) => {
    const { fields, data } = objectIn(source(frame));
    if (!fields.has(name)) {
      const json = read(data ?? giveUp('it reads JSON of an object that is no input'), name);
      fields.set(name, json === undefined && initial ? initial(frame) : readJson(reader, json, frame));
    }
    return fields.get(name)!;
  }),
};
