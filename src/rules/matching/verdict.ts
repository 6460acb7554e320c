import { jakartaKey } from '../../constraints/built-in.js';
import { NotNull } from '../../constraints/presence.js';
import { INVALID, NOT_IN_ENUM, WRONG_TYPE } from '../../messages/form-texts.js';
import type { Wording } from '../../messages/wording.js';
import { isObject, type Key } from '../../model/objects.js';

/** One reason why a value does not match, and the way from that value to the part at fault. */
export interface Failure {
  readonly keys: readonly Key[];
  readonly wording: Wording;
}

/**
 * What a schema says of a value. Without failures it may still be `unsure`, where a keyword is left to the server.
 * That third answer keeps `not`, `oneOf` and `if` from refusing a value on a guess.
 */
export class Verdict {
  unsure = false;
  /** Each once, however many ways lead to it. */
  private readonly found = new Map<string, Failure>();

  get failures(): Failure[] {
    return [...this.found.values()];
  }

  get fails(): boolean {
    return this.found.size > 0;
  }

  get passes(): boolean {
    return !this.fails && !this.unsure;
  }

  fail(wording: Wording, ...keys: Key[]): void {
    const id = idOf({ keys, wording });
    if (!this.found.has(id)) this.found.set(id, { keys, wording });
  }

  /** Takes in the verdict on the same value, or on the part of it at a key. */
  include(other: Verdict, ...at: Key[]): void {
    this.unsure ||= other.unsure;
    for (const { keys, wording } of other.found.values()) this.fail(wording, ...at, ...keys);
  }
}

export const idOf = ({ keys, wording }: Failure): string => JSON.stringify([wording.name, ...keys]);

export const invalid: Wording = { ...INVALID, name: 'invalid', attributes: {} };

export const wrongType: Wording = { ...WRONG_TYPE, name: 'type', attributes: {} };

export const notAmong = (values: readonly unknown[]): Wording =>
  values.length > 0 && !values.some(isObject) ? { ...NOT_IN_ENUM, name: 'enum', attributes: { values } } : invalid;

// These two have the keys of NotNull and Null, so that every bundle can word them.

/** A property is missing. Any of `others` would do in its place. */
export const missing = (others: readonly Key[] = []): Wording => ({
  name: 'required',
  key: NotNull.messageKey!,
  english: others.length > 0 ? () => `is required unless ${others.join(' or ')} is given` : NotNull.message!,
  attributes: {},
});

/** A value must not be there at all, or not beside `others`. */
export const unwanted = (others: readonly Key[] = []): Wording => ({
  name: 'unwanted',
  key: jakartaKey('Null'),
  english: () => (others.length > 0 ? `cannot be given together with ${others.join(' and ')}` : 'is not allowed'),
  attributes: {},
});
