import type { ConversionContext, Converter, ParseFailure } from '../conversion/converter.js';
import { INVALID, NOT_CHECKED, NOT_IN_ENUM, UNREADABLE, WRONG_TYPE } from '../messages/form-texts.js';
import type { Property } from '../model/property.js';
import type { Cause } from './violation.js';

export const TYPE_MISMATCH = 'typeMismatch';

/** Why a form refuses a value when the code that reads or checks it throws. */
export const COULD_NOT_CHECK: Cause = { ...NOT_CHECKED, name: 'notChecked', attributes: {} };

/** Why a value that its property does not accept is refused. */
export function wrongType({ values }: Property): Cause {
  return { ...(values ? NOT_IN_ENUM : WRONG_TYPE), name: TYPE_MISMATCH, attributes: values ? { values } : {} };
}

/** Why a text that does not parse is refused. */
export function unreadable(failure: ParseFailure, converter: Converter<unknown>, context: ConversionContext): Cause {
  const { reason = '' } = failure;
  const example = converter.example?.(context);
  const general = example ? UNREADABLE : INVALID;
  const own = { key: `bound-form.conversion.${reason}`, english: converter.messages?.[reason] ?? `{${general.key}}` };
  return { ...(reason ? own : general), name: TYPE_MISMATCH, attributes: { example, ...failure.attributes } };
}
