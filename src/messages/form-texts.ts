import type { Message } from '../model/constraint.js';

/** A message of the library's own: its bundle key, and its English text. */
export interface Text {
  readonly key: string;
  readonly english: Message;
}

/** For a constraint without a message, and for text that a converter without an example cannot read. */
export const INVALID: Text = { key: 'bound-form.invalid', english: 'is not valid' };

/** For text that does not parse, when the converter has no message for the reason. */
export const UNREADABLE: Text = { key: 'bound-form.unreadable', english: 'must look like {example}' };

/** For a value, not a text, of the wrong type. */
export const WRONG_TYPE: Text = { key: 'bound-form.wrongType', english: 'has the wrong type' };

export const NOT_IN_ENUM: Text = { key: 'bound-form.notInEnum', english: 'must be one of {values}' };

export const TOO_DEEP: Text = { key: 'bound-form.tooDeep', english: 'is nested more than {max} levels deep' };

/** For a check that threw or was rejected. */
export const NOT_CHECKED: Text = { key: 'bound-form.notChecked', english: 'could not be checked' };

/** For a value that a store took, but could not keep in its storage. */
export const NOT_STORED: Text = { key: 'bound-form.notStored', english: 'could not be stored on this device' };

/** The heading of the error summary. */
export const SUMMARY: Text = { key: 'bound-form.summary', english: 'Please correct the following' };
