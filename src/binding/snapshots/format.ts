// Snapshots are stored data. A change here needs a new version, and must go on reading the older ones.

export const FORMAT = 'bound-form-snapshot';
export const VERSION = 1;

/** What a user has entered in a form, as JSON. */
export interface FormSnapshot {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly edits: object;
}

/** Text as it was typed, with what is needed to read it the same way again. */
export interface StoredText {
  readonly text: string;
  readonly locale: string;
  readonly timeZone: string;
  readonly inputType?: string;
}

/** What a row is known again by: its `id` if it has one, and a hash of its values. */
export interface RowMark {
  readonly id?: string | number;
  readonly hash: string;
}

/** The edits of one field, and of all that it holds. */
export interface Entry {
  /** A value that JSON can hold, or any other in its converter's fixed format. */
  value?: unknown;
  encoded?: string;
  typed?: StoredText;
  /** An object's or a map's edits by key. */
  fields?: Record<string, Entry>;
  /** Set for one that replaces the start's: its properties that the model does not declare. */
  whole?: Record<string, unknown>;
  /** All rows of a list, and those that it started with. */
  rows?: Entry[];
  start?: RowMark[];
  /** On a row: its position in `start`, or for a new one what it is known by. */
  from?: number;
  mark?: RowMark;
}
