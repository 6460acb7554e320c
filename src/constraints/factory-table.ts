import type { Attributes } from '../model/constraint.js';
import type { Kind } from '../model/kind.js';
import type * as factories from './index.js';

/** How an annotation is written as a call. */
export interface BuiltInFactory {
  /** Its name among the exports of `bound-form`. */
  readonly factory: keyof typeof factories;
  /** The attributes that come before the options, in order. */
  readonly positional: readonly string[];
  /** The kinds of property that it can check, beside `'custom'`. `undefined` for all. */
  readonly kinds: readonly Kind[] | undefined;
  /** Whether it also checks a `string` as Java does, which the factory's type does not allow. */
  readonly readsText: boolean;
}

const text: Kind[] = ['string', 'enum'];
const sized: Kind[] = ['string', 'enum', 'list', 'set', 'map'];
const numeric: Kind[] = ['integer', 'int32', 'int16', 'long', 'bigint', 'number', 'decimal'];
const temporal: Kind[] = ['date', 'time', 'dateTime', 'instant', 'yearMonth', 'year', 'jsDate'];

const row = (factory: BuiltInFactory['factory'], kinds?: Kind[], ...positional: string[]): BuiltInFactory => ({
  factory,
  positional,
  kinds,
  readsText: kinds === numeric,
});

/** Every built-in constraint by its name. `factoryOf` also picks the factory that suits a regexp's syntax. */
export const builtInFactories: ReadonlyMap<string, BuiltInFactory> = /* @__PURE__ */ (() =>
  new Map(
    Object.entries({
      NotNull: row('notNull'),
      Null: row('isNull'),
      NotBlank: row('notBlank', text),
      NotEmpty: row('notEmpty', sized),
      Size: row('size', sized),
      AssertTrue: row('assertTrue', ['boolean']),
      AssertFalse: row('assertFalse', ['boolean']),
      Min: row('min', numeric, 'value'),
      Max: row('max', numeric, 'value'),
      DecimalMin: row('decimalMin', numeric, 'value'),
      DecimalMax: row('decimalMax', numeric, 'value'),
      Range: row('range', numeric),
      Digits: row('digits', numeric),
      Positive: row('positive', numeric),
      PositiveOrZero: row('positiveOrZero', numeric),
      Negative: row('negative', numeric),
      NegativeOrZero: row('negativeOrZero', numeric),
      Past: row('past', temporal),
      PastOrPresent: row('pastOrPresent', temporal),
      Future: row('future', temporal),
      FutureOrPresent: row('futureOrPresent', temporal),
      Pattern: row('javaPattern', text, 'regexp'),
      Email: row('javaEmail', text),
      URL: row('javaUrl', text),
      Length: row('length', text),
      CodePointLength: row('codePointLength', text),
      Normalized: row('normalized', text),
      UUID: row('uuid', text),
      CreditCardNumber: row('creditCardNumber', text),
      LuhnCheck: row('luhnCheck', text),
      Mod10Check: row('mod10Check', text),
      Mod11Check: row('mod11Check', text),
      EAN: row('ean', text),
      ISBN: row('isbn', text),
      UniqueElements: row('uniqueElements', ['list', 'set']),
      Iban: row('iban', text),
      Bic: row('bic', text),
      FileSize: row('fileSize', ['file']),
      FileType: row('fileType', ['file']),
    }),
  ))();

/**
 * The factory to write in source code for a constraint with these attributes. With `jsFlags` it is `pattern`, `email`
 * or `url`, whose `regexp` is `new RegExp(regexp, jsFlags)`. So it is with no regexp, to keep Java's out of a bundle.
 */
export function factoryOf(name: string, attributes: Attributes): BuiltInFactory | undefined {
  const found = builtInFactories.get(name);
  if (!found?.factory.startsWith('java')) return found;
  const inJava = attributes['jsFlags'] === undefined && (attributes['regexp'] ?? attributes['flags']) !== undefined;
  return inJava ? found : { ...found, factory: name.toLowerCase() as 'pattern' | 'email' | 'url' };
}
