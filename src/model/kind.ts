/** The kinds of property that hold a number. */
export type NumericKind = 'integer' | 'int32' | 'int16' | 'long' | 'bigint' | 'number' | 'decimal';

/** The kinds of property that hold a date or a time. */
export type TemporalKind = 'date' | 'time' | 'dateTime' | 'instant' | 'yearMonth' | 'year' | 'jsDate';

/** The kinds of property that hold elements. */
export type CollectionKind = 'list' | 'set' | 'map';

/** Which factory made a property. `property(converter)` makes a `'custom'` one. */
export type Kind =
  'string' | 'boolean' | 'enum' | 'file' | 'nested' | 'custom' | NumericKind | TemporalKind | CollectionKind;

/** Limits a constraint to some kinds of property, for the compiler alone. */
export interface AppliesTo<K extends Kind> {
  readonly '~appliesTo'?: (kind: K) => void;
}
