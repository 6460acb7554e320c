import { controllerOf, type FieldController } from '../binding/controller/index.js';
import type { Field } from '../binding/index.js';

/** The controller of a list or a set. For any other field it throws, and names the hook that got it. */
export function listOf(field: Field<unknown>, hook: string): FieldController {
  const list = controllerOf(field);
  if (list.hasRows) return list;
  throw new TypeError(`${hook} needs a list or a set, but "${list.path}" is a ${list.property.kind}.`);
}
