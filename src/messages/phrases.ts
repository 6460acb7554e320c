import type { Attributes, Message, MessageValues } from '../model/constraint.js';
import type { Bundle } from './bundle.js';

/** A counted noun by plural category. `#` is the number. */
type Noun = Partial<Record<Intl.LDMLPluralRule, string>> & { readonly other: string };

type Texts<Name extends string = string> = Readonly<Record<Name, string>>;

/** The words of one language. Which of them a violation gets is decided once, in `bundleOf`. */
export interface Phrases {
  readonly language: string;
  /** What `{amount}` stands for. `{count}` is a number with its noun or unit. */
  readonly amounts: Texts<'atLeast' | 'atMost' | 'between' | 'exactly'>;
  readonly characters: Noun;
  readonly items: Noun;
  readonly digits: Noun;
  /** Texts that serve several constraints, or one case of a constraint. */
  readonly cases: Texts<
    | `${'text' | 'list' | 'any' | 'file'}Size`
    | `${'whole' | 'decimal'}Digits`
    | ('above' | 'below' | 'from' | 'upTo' | 'range' | 'fileType' | 'missing' | 'required' | 'checkDigit')
  >;
  /** The rest have one text each, by the last part of their key. */
  readonly jakarta: Texts;
  readonly hibernate: Texts;
  readonly own: Texts;
  readonly conversion: Texts;
  readonly form: Texts;
}

/** The defaults that stand for "no upper bound": of a size, a file size and a range. */
const [NO_SIZE, NO_FILE_SIZE, NO_RANGE] = [2147483647, 9007199254740991, '9223372036854775807'];

const FILE_UNITS = { GiB: 1073741824, gigabyte: 1e9, MiB: 1048576, megabyte: 1e6, kilobyte: 1e3, KiB: 1024 };

const put = (text: string, values: Attributes): string =>
  text.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ''));

/** A bound as the user would type it: every digit, no grouping, and the locale's decimal sign. */
function typed(bound: unknown, locale: string): string {
  return String(bound).replace('.', new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(0.5)[1]!);
}

function fileAmount(bytes: number, language: string): string {
  const [unit, size] = Object.entries(FILE_UNITS).find(([, each]) => bytes && bytes % each === 0) ?? ['byte', 1];
  if (unit.endsWith('iB')) return `${bytes / size} ${unit}`;
  const unitDisplay = unit === 'byte' ? 'long' : 'short';
  return (bytes / size).toLocaleString(language, { style: 'unit', unit, unitDisplay, numberingSystem: 'latn' });
}

function keyed(prefix: string, suffix: string, messages: Record<string, Message>): Bundle {
  return Object.fromEntries(Object.entries(messages).map(([name, message]) => [prefix + name + suffix, message]));
}

/** The bundle of a language. Its messages leave out a bound that was not set, and count in the right plural. */
export function bundleOf(phrases: Phrases): Bundle {
  const { language, amounts, cases, jakarta, hibernate } = phrases;
  const oneOf = (values: unknown): string =>
    new Intl.ListFormat(language, { type: 'disjunction' }).format((values as unknown[]).map(String));
  const counted = (noun: Noun) => (count: number) =>
    (noun[new Intl.PluralRules(language).select(count)] ?? noun.other).replace('#', String(count));

  function sized(
    text: string,
    values: Attributes,
    count: (bound: number) => string,
    unset = NO_SIZE,
    lower: (bound: number) => string = String,
  ): string {
    const { min, max } = values as { min: number; max: number };
    const form = max === unset ? 'atLeast' : min === max ? 'exactly' : min ? 'between' : 'atMost';
    return put(text, { amount: put(amounts[form], { min: lower(min), count: count(max === unset ? min : max) }) });
  }

  const bound = (text: string, value: unknown, { locale }: MessageValues) => put(text, { value: typed(value, locale) });
  const length: Message = (values) => sized(cases.textSize, values, counted(phrases.characters));
  const listSize = (values: Attributes): string => sized(cases.listSize, values, counted(phrases.items));
  const range: Message = (values) =>
    String(values['max']) === NO_RANGE
      ? bound(cases.from, values['min'], values)
      : put(cases.range, { min: typed(values['min'], values.locale), max: typed(values['max'], values.locale) });
  const digits: Message = ({ integer, fraction }) =>
    put(fraction ? cases.decimalDigits : cases.wholeDigits, {
      digits: counted(phrases.digits)(integer as number),
      fraction,
    });
  const size: Message = (values) => {
    const { validatedValue, propertyKind = 'custom' } = values;
    // A hint has no value, so the kind must tell text from a collection.
    if (validatedValue == null && propertyKind === 'custom') return sized(cases.anySize, values, String);
    const isText = typeof validatedValue === 'string' || propertyKind === 'string' || propertyKind === 'enum';
    return (isText ? length : listSize)(values);
  };
  const fileSize = (bytes: number): string => fileAmount(bytes, language);

  return {
    ...keyed('jakarta.validation.constraints.', '.message', {
      ...jakarta,
      NotNull: cases.missing,
      NotBlank: cases.missing,
      NotEmpty: ({ validatedValue }) => (validatedValue ? listSize({ min: 1, max: NO_SIZE }) : cases.missing),
      Size: size,
      Digits: digits,
      Min: (values) => bound(cases.from, values['value'], values),
      Max: (values) => bound(cases.upTo, values['value'], values),
      DecimalMin: (values) => bound(values['inclusive'] ? cases.from : cases.above, values['value'], values),
      DecimalMax: (values) => bound(values['inclusive'] ? cases.upTo : cases.below, values['value'], values),
      Positive: put(cases.above, { value: 0 }),
      PositiveOrZero: put(cases.from, { value: 0 }),
      Negative: put(cases.below, { value: 0 }),
      NegativeOrZero: put(cases.upTo, { value: 0 }),
    }),
    ...keyed('org.hibernate.validator.constraints.', '.message', {
      ...hibernate,
      Length: length,
      CodePointLength: length,
      Range: range,
      LuhnCheck: cases.checkDigit,
      Mod10Check: cases.checkDigit,
      Mod11Check: cases.checkDigit,
    }),
    ...keyed('bound-form.constraints.', '.message', {
      ...phrases.own,
      FileSize: (values) => sized(cases.fileSize, values, fileSize, NO_FILE_SIZE, fileSize),
      FileType: ({ extensions, mediaTypes }) =>
        put(cases.fileType, { types: oneOf((extensions as string[]).length ? extensions : mediaTypes) }),
    }),
    ...keyed('bound-form.hints.', '', {
      NotNull: cases.required,
      Null: jakarta['Null']!,
      Size: size,
      Length: length,
      CodePointLength: length,
      Range: range,
      Digits: digits,
      CreditCardNumber: hibernate['CreditCardNumber']!,
      EAN: hibernate['EAN']!,
      ISBN: hibernate['ISBN']!,
      LuhnCheck: cases.checkDigit,
      Mod10Check: cases.checkDigit,
      Mod11Check: cases.checkDigit,
    }),
    ...keyed('bound-form.conversion.', '', { ...phrases.conversion, range: cases.range }),
    ...keyed('bound-form.', '', {
      ...phrases.form,
      notInEnum: ({ values }) => put(phrases.form['notInEnum']!, { values: oneOf(values) }),
    }),
  };
}
