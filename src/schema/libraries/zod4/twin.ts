import { hasParts, type Part } from '../../part.js';
import { mapLazily, oncePer } from '../../reading/parts.js';
import { copyWith, type Check, type Definition, type Schema } from './internals.js';

export const isPreprocess = ({ _zod: { def } }: Schema): boolean => def.in._zod.def.type === 'transform';

/** Makes the twins that `AsyncRefinements` runs. A refinement is guarded only where a form checks it by itself. */
export function createTwins(
  partOf: (schema: Schema) => Part,
  guarded: (check: Check) => Check,
): (schema: Schema) => Schema {
  function twinsInside(schema: Schema): Partial<Definition> | undefined {
    const { def } = schema._zod;
    switch (def.type) {
      case 'object':
        return { shape: mapLazily(def.shape, twinOf) };
      case 'array':
        return { element: twinOf(def.element) };
      case 'record':
        return { valueType: twinOf(def.valueType) };
      case 'union':
        // In any other union, a refinement has a say in which alternative applies.
        return def.discriminator ? { options: def.options.map(twinOf) } : undefined;
      case 'lazy':
        return { getter: () => twinOf(schema._zod.innerType) };
      case 'pipe':
        return {
          in: twinOf(def.in),
          out: hasParts(partOf(schema)) && !isPreprocess(schema) ? def.out : twinOf(def.out),
        };
      default:
        return def.innerType && def.type !== 'catch' ? { innerType: twinOf(def.innerType) } : undefined;
    }
  }

  const twinOf: (schema: Schema) => Schema = oncePer((schema) => {
    const { def } = schema._zod;
    const { checks = [] } = def;
    const part = partOf(schema);
    const own = hasParts(part) && part.isTransformed ? checks : checks.map(guarded);
    const inside = twinsInside(schema) ?? {};
    const isSame =
      own.every((check, index) => check === checks[index]) &&
      Object.entries(inside).every(([key, twin]) => twin === def[key as keyof Definition]);
    return isSame ? schema : copyWith(schema, { ...inside, checks: own });
  });
  return twinOf;
}
