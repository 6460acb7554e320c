import type { Constraint, ConstraintOptions, Descriptor } from '../model/constraint.js';
import type { AppliesTo, Kind } from '../model/kind.js';
import { builtIn, jakartaKey } from './built-in.js';

/** A factory whose constraint rules out `null` in the inferred type, unless it has groups or a condition. */
export interface PresenceFactory<K extends Kind> {
  (options?: ConstraintOptions & { groups?: undefined; when?: undefined }): Constraint<unknown, true> & AppliesTo<K>;
  (options: ConstraintOptions): Constraint<unknown, false> & AppliesTo<K>;
}

const NotNull: Descriptor<object, unknown> = {
  constraint: 'NotNull',
  messageKey: /* @__PURE__ */ jakartaKey('NotNull'),
  message: 'must not be null',
  checksNull: true,
  required: true,
  checker: () => (value) => value != null,
};

/** Refuses `null` and `undefined`, and so an empty input. `0`, `false` and `''` pass. */
export const notNull: PresenceFactory<Kind> = (options?: ConstraintOptions) => builtIn(NotNull, options);
