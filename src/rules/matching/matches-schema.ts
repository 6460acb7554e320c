import { findMessage } from '../../messages/bundle.js';
import { INVALID } from '../../messages/form-texts.js';
import { word, type Language } from '../../messages/wording.js';
import type { AnyDescriptor, Constraint, ConstraintOptions, Report } from '../../model/constraint.js';
import type { Model } from '../../model/definition.js';
import { joinPath } from '../../model/path.js';
import { createConstraint } from '../../registry/define-constraint.js';
import { matchValue } from './match-value.js';
import type { ReducedSchema } from './reduced-schema.js';
import type { Failure } from './verdict.js';

/** A constraint that keeps its schema, so that `toRules` can write it. */
export type SchemaConstraint = Constraint<unknown, false> & { readonly matches?: ReducedSchema };

const pathOf = ({ keys }: Failure): string =>
  keys.reduce<string>((path, key) => joinPath(path, typeof key === 'number' ? `[${key}]` : key), '');

/** A text that a bundle has is left as its key, so that it is worded where the field's label is known. */
function reportOf(failure: Failure, { locale, messages }: Language): Report {
  const { wording } = failure;
  const path = pathOf(failure);
  const isBundled = !wording.message && findMessage(messages, locale, wording.key) !== undefined;
  const message = isBundled ? `{${wording.key}}` : word(wording, undefined, { path, root: {} as Model }, { locale });
  return { path, message, attributes: wording.attributes };
}

/** Checks what a JSON Schema keyword such as `oneOf` says, and reports under its name. Generated modules call it. */
export function matchesSchema(
  keyword: string,
  schema: ReducedSchema,
  options?: ConstraintOptions,
): Constraint<unknown, false> {
  const descriptor: AnyDescriptor = {
    constraint: keyword,
    message: `{${INVALID.key}}`,
    checker: () => (value, context) => {
      const { failures } = matchValue(schema, value);
      for (const failure of failures) {
        // The context of a check is the run itself, which knows the bundles.
        context.report(options?.message ? { path: pathOf(failure) } : reportOf(failure, context));
      }
      return failures.length === 0;
    },
  };
  const made: SchemaConstraint = { ...createConstraint(keyword, options, descriptor), matches: schema };
  return made;
}
