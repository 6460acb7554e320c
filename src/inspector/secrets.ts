import { isSecretName } from '../model/secret-name.js';
import type { Place } from './read-form.js';

/** Stands for any secret. Its length says nothing. */
export const MASK = '••••••';

const SECRET_INPUT =
  'input[type=password i], [autocomplete*=password i], [autocomplete~=one-time-code i], [autocomplete~=cc-csc i], [autocomplete~=cc-number i]';

/** By form, so that a panel which mounts again still knows them. */
const seen = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Remembers the fields that have a password input now. One row speaks for the same field in all rows. */
export function noteSecrets(form: object, places: readonly Place[]): void {
  const known = seen.get(form) ?? new Set();
  seen.set(form, known);
  for (const { keys, inputs } of places) {
    // A UI kit may have put the ref on a wrapper around its input.
    if (inputs.some((input) => input.matches?.(SECRET_INPUT) || input.querySelector?.(SECRET_INPUT))) {
      known.add(JSON.stringify(keys));
    }
  }
}

/** Whether a field, or one that holds it, has had a password input or is named like a secret. */
export const isSecret = (form: object, { keys }: Place): boolean =>
  keys.some(
    (key, index) =>
      (typeof key === 'string' && isSecretName(key)) || seen.get(form)?.has(JSON.stringify(keys.slice(0, index + 1))),
  );
