import { Collection } from '../../../logic/values/collections.js';
import { Dictionary } from '../../../logic/values/keyed.js';
import { JavaObject, type Value } from '../../../logic/values/value.js';
import type { Variable } from '../syntax/declarations.js';
import { requireFixed, requireUnaltered } from './changes.js';
import { coerce, sequence, type Draft, type Typed } from './draft.js';
import { evaluate } from './finish.js';
import { constant } from './literals.js';
import { ownerOf, type Place } from './place.js';
import { stop } from './stop.js';
import { freeName, Unit } from './unit.js';

/** What a check compares with reaches every browser. */
const SECRET = /(secret|password|passphrase|token|salt|(api|secret|private|access)_?key)$/i;

/** Whether a value is a collection that can grow. */
const canGrow = (value: Value): boolean =>
  (value instanceof Collection || value instanceof Dictionary) && value.type !== 'Array' && !value.isShared;

/** Code that gives a static field its value: its initialiser, and the static blocks that name it. */
function setUp(place: Place, field: Variable): Draft {
  const { code } = place.translator;
  const type = place.type(field.type);
  const blocks = code.blocks(ownerOf(field), true).filter(({ text }) => text.includes(` ${field.name} `));
  requireFixed(place.translator, field, blocks);
  const initializer = code.initializer(field);
  if (!initializer && blocks.length === 0) stop(field, `uses ${field.name}, which has no value of its own`);
  const first = initializer ? coerce(place.expression(initializer, type), type) : null;
  if (blocks.length === 0) return first;
  const variable = place.declare(field.name, type);
  return sequence(['set', field.name, first], ...blocks.map((block) => place.statement(block.parse())), variable.code);
}

function valueOf(outer: Place, field: Variable): Value {
  const { translator } = outer;
  const place = outer.fresh({}, new Unit(translator));
  const value = evaluate(place.unit, setUp(place, field), field);
  if (typeof value === 'string' && SECRET.test(field.name)) stop(field, `uses ${field.name}, which may be a secret`);
  if (value instanceof Collection || value instanceof Dictionary) {
    requireUnaltered(translator, field, translator.code.blocks(ownerOf(field), true), canGrow(value));
  }
  return value;
}

/** A static field, whose value is worked out now. */
export function staticField(place: Place, field: Variable): Typed {
  const value = place.translator.once(field, 'value', () => valueOf(place, field));
  const type = place.type(field.type);
  if (!(value instanceof JavaObject) || value.type !== 'Lambda') return constant(place, value, type, field, field.name);
  // A function is no data, so the browser makes it again.
  const { constants, constantNames } = place.unit;
  if (!constantNames.has(value)) {
    const name = freeName(field.name, constants);
    constantNames.set(value, name);
    constants.set(name, null).set(name, setUp(place.fresh(), field));
  }
  return { code: ['constant', constantNames.get(value)!], type };
}
