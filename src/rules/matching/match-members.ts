import type { Data } from '../../model/objects.js';
import type { ReducedSchema } from './reduced-schema.js';
import { invalid, missing, unwanted, type Verdict } from './verdict.js';

/** Gives the verdict of a schema on a value. */
export type Match = (schema: ReducedSchema, value: unknown) => Verdict;

/** Adds what a schema says of an object's properties. The object has none that is `null`. */
export function matchProperties(schema: ReducedSchema, object: Data, verdict: Verdict, match: Match): void {
  const { required = [], unsureWithout = [], properties = {}, eachProperty, whoseName = {}, propertyNames } = schema;
  for (const name of required) if (!Object.hasOwn(object, name)) verdict.fail(missing(), name);
  verdict.unsure ||= unsureWithout.some((name) => !Object.hasOwn(object, name));
  for (const [name, value] of Object.entries(object)) {
    if (Object.hasOwn(properties, name)) verdict.include(match(properties[name]!, value), name);
    if (eachProperty) {
      const applies = match(whoseName, name);
      if (applies.passes) verdict.include(match(eachProperty, value), name);
      else verdict.unsure ||= !applies.fails;
    }
    if (propertyNames) {
      const named = match(propertyNames, name);
      if (named.fails) verdict.fail(unwanted(), name);
      verdict.unsure ||= named.unsure;
    }
  }
}

/** Adds what a schema says of a list's elements. */
export function matchItems(schema: ReducedSchema, list: readonly unknown[], verdict: Verdict, match: Match): void {
  const { prefixItems = [], items, itemsFrom = 0, contains, minContains = 1, maxContains = Infinity } = schema;
  for (const [index, item] of list.entries()) {
    if (prefixItems[index]) verdict.include(match(prefixItems[index], item), index);
    if (items && index >= itemsFrom) verdict.include(match(items, item), index);
  }
  if (!contains) return;
  const possible = Array.from(list, (item) => match(contains, item)).filter((each) => !each.fails);
  const certain = possible.filter((each) => each.passes);
  if (possible.length < minContains || certain.length > maxContains) verdict.fail(invalid);
  verdict.unsure ||= certain.length < minContains || possible.length > maxContains;
}
