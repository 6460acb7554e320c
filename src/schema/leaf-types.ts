import { choiceConverter } from '../conversion/choice-converters.js';
import type { Converter } from '../conversion/converter.js';
import { boolean } from '../model/choice-properties.js';
import { file } from '../model/file-property.js';
import { bigint, integer, number } from '../model/number-properties.js';
import type { Property, PropertyType } from '../model/property.js';
import { string } from '../model/string-property.js';
import { date, dateTime, instant, jsDate, time } from '../model/temporal-properties.js';
import type { LeafKind, Part } from './part.js';

const FACTORIES = { string, integer, number, bigint, boolean, file, jsDate, date, time, dateTime, instant };

/** Writes a time with as many digits as the schema wants. Digits that are not zero stay, for the schema to refuse. */
function withPrecision(converter: Converter<unknown>, precision: number): Converter<unknown> {
  const fit = (text: string): string =>
    precision < 0
      ? text.replace(/(:\d\d):00(?=Z|$)/, '$1')
      : text.replace(/(:\d\d:\d\d)(?:\.(\d+))?/, (_, start: string, digits: string | undefined) => {
          const fraction = (digits ?? '').padEnd(precision, '0');
          return fraction ? `${start}.${fraction}` : start;
        });
  return {
    ...converter,
    parse(text, context) {
      const result = converter.parse(text, context);
      return result.ok && result.value ? { ok: true, value: fit(result.value as string) } : result;
    },
  };
}

/** One of some values. */
export function enumType(values: readonly unknown[]): PropertyType {
  const converter = choiceConverter(values, (value) => value as string);
  return { kind: 'enum', accepts: (value) => value === '' || values.includes(value), converter, values };
}

/** The type of a field without parts. Whatever the schema takes has the right type, such as text that it coerces. */
export function leafType(part: Extract<Part, { kind: LeafKind }>): PropertyType {
  const { kind, values = [], precision } = part;
  if (kind === 'custom') return { kind, accepts: () => true };
  const type: PropertyType = kind === 'enum' ? enumType(values) : (FACTORIES[kind] as () => Property)();
  return {
    ...type,
    accepts: (value) => type.accepts(value) || value === '' || !part.parseNow(value).issues.length,
    converter: precision ? withPrecision(type.converter!, precision) : type.converter,
  };
}
