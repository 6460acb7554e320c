import type { Constraint, ConstraintOptions, Descriptor } from '../model/constraint.js';
import type { AppliesTo, Kind } from '../model/kind.js';
import { builtIn, jakartaKey } from './built-in.js';
import { sizeOf, type Sized, type SizedKind } from './size.js';

/** A factory whose constraint rules out `null` in the inferred type, unless it has groups or a condition, or only warns. */
export interface PresenceFactory<K extends Kind, T = unknown> {
  (
    options?: ConstraintOptions & { groups?: undefined; when?: undefined; severity?: 'error' | undefined },
  ): Constraint<T, true> & AppliesTo<K>;
  (options: ConstraintOptions): Constraint<T, false> & AppliesTo<K>;
}

export const NotNull: Descriptor<object, unknown> = {
  constraint: 'NotNull',
  messageKey: /* @__PURE__ */ jakartaKey('NotNull'),
  message: 'must not be null',
  description: 'is required',
  checksNull: true,
  required: true,
  checker: () => (value) => value != null,
};

const Null: Descriptor<object, unknown> = {
  constraint: 'Null',
  messageKey: /* @__PURE__ */ jakartaKey('Null'),
  message: 'must be null',
  description: 'must be left empty',
  checksNull: true,
  checker: () => (value) => value == null,
};

// Java's white space has four separator controls that `\s` lacks, and none of its no-break spaces.
// eslint-disable-next-line no-control-regex
const notWhiteSpace = /[^\s\x1c-\x1f]|[\xa0\u2007\u202f\ufeff]/;

const NotBlank: Descriptor<object, string | null | undefined> = {
  constraint: 'NotBlank',
  messageKey: /* @__PURE__ */ jakartaKey('NotBlank'),
  message: 'must not be blank',
  checksNull: true,
  required: true,
  checker: () => (value) => value != null && notWhiteSpace.test(value),
};

const NotEmpty: Descriptor<object, Sized | null | undefined> = {
  constraint: 'NotEmpty',
  messageKey: /* @__PURE__ */ jakartaKey('NotEmpty'),
  message: 'must not be empty',
  checksNull: true,
  required: true,
  checker: () => (value) => value != null && sizeOf(value) > 0,
};

/** Refuses `null` and `undefined`, and so an empty input. `0`, `false` and `''` pass. */
export const notNull: PresenceFactory<Kind> = (options?: ConstraintOptions) => builtIn(NotNull, options);

/** Java's `@Null`: only `null` and `undefined` pass. */
export const isNull = (options?: ConstraintOptions): Constraint<unknown, false> => builtIn(Null, options);

/** Refuses `null` and text that is all white space. As in Java, a no-break space is not white space. */
export const notBlank: PresenceFactory<'string' | 'enum' | 'custom', string> = (options?: ConstraintOptions) =>
  builtIn(NotBlank, options);

/** Refuses `null`, `''` and a list, set or map with nothing in it. */
export const notEmpty: PresenceFactory<SizedKind, Sized> = (options?: ConstraintOptions) => builtIn(NotEmpty, options);
