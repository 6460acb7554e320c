import type { Converter } from '../conversion/converter.js';
import { boolean } from '../model/choice-properties.js';
import type { Constraint } from '../model/constraint.js';
import { property } from '../model/custom-property.js';
import type { Property } from '../model/property.js';
import { string } from '../model/string-property.js';

const TEXT_ONLY =
  /^(NotBlank|Pattern|Email|Length|CodePointLength|Normalized|URL|UUID|CreditCardNumber|(Luhn|Mod1[01])Check|EAN|ISBN|Iban|Bic)$/;

const flatten = (constraint: Constraint): Constraint[] => [constraint, ...(constraint.parts ?? []).flatMap(flatten)];

/**
 * The property of a member without `@Type`. It has a type only as far as its built-in constraints leave no choice.
 * Otherwise it can be validated, but refuses to convert text.
 */
export function untypedProperty(place: string, constraints: readonly Constraint[]): Property {
  // A constraint of your own may share a built-in's name, but not its message key.
  const names = constraints
    .flatMap(flatten)
    .flatMap(({ name, descriptor }) => (descriptor?.messageKey || /^(Iban|Bic)$/.test(name) ? name : []));
  if (names.some((name) => TEXT_ONLY.test(name))) return string();
  if (names.includes('AssertTrue') || names.includes('AssertFalse')) return boolean();
  const refuse = (): never => {
    throw new TypeError(`${place} needs a type for its input. Add @Type(string), @Type(integer) or the like.`);
  };
  if (!names.includes('Size') && !names.includes('NotEmpty')) return property({ parse: refuse, format: refuse });
  // What has a size is text or a collection, and only text fits one input.
  const text = string().converter!;
  const converter: Converter<unknown> = {
    parse: (input, context) => text.parse(input, context),
    format: (value, context) => (typeof value === 'string' ? text.format(value, context) : refuse()),
  };
  return { ...property(converter), accepts: (value) => typeof value === 'string' || typeof value === 'object' };
}
