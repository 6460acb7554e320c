import type { ConversionContext } from '../conversion/converter.js';
import { WRONG_TYPE, type Text } from '../messages/form-texts.js';
import { equal } from '../model/equal.js';
import type { Kind } from '../model/kind.js';
import { conversionViolation } from '../validation/conversion-violation.js';
import { TYPE_MISMATCH } from '../validation/type-mismatch.js';
import { filledAt, type Posted } from './posted-fields.js';
import { contextIn, unknownPartOf } from './posted-format.js';
import { refuse, refuseAs, type Slot } from './posted-slot.js';

const UNKNOWN_FORMAT: Text = {
  key: 'bound-form.unknownFormat',
  english: 'was sent in a format that the server does not know: {format}',
};

/** The native input for a kind of property. All others are posted by choices. */
function nativeType(kind: Kind): string {
  if (/^(int(eger|\d+)|long|bigint|number|decimal|year)$/.test(kind)) return 'number';
  if (kind === 'dateTime' || kind === 'instant') return 'datetime-local';
  if (kind === 'date' || kind === 'jsDate') return 'date';
  return kind === 'yearMonth' ? 'month' : kind === 'time' ? kind : 'choice';
}

/** How a text is read when its name does not say. */
function usualContext({ intake: { run }, property: { kind }, native, depth }: Slot): ConversionContext {
  const isNative = kind === 'boolean' || kind === 'enum' || native.some((keys) => keys.length <= depth);
  return { locale: run.locale, timeZone: run.timeZone, inputType: isNative ? nativeType(kind) : undefined };
}

/** Gives `undefined` for a field that it refuses. */
function readField(slot: Slot, { value: posted, format }: Posted): unknown {
  const { kind, converter } = slot.property;
  if (typeof posted !== 'string' && kind === 'file' && slot.property.accepts(posted)) return posted;
  if (typeof posted !== 'string' || !converter) return refuseAs(slot, TYPE_MISMATCH, WRONG_TYPE, posted);
  const unknown = format && unknownPartOf(format, slot.intake.formats);
  if (unknown) return refuseAs(slot, TYPE_MISMATCH, UNKNOWN_FORMAT, posted, { format: unknown });
  const context = format ? contextIn(format, usualContext(slot)) : usualContext(slot);
  const result = converter.parse(posted, context);
  if (result.ok) return result.value ?? null;
  return refuse(slot, conversionViolation(posted, result, converter, context, slot, slot.intake.run.settings));
}

/** The value of a property that holds no others. Two inputs for it, such as a slider and a text, have to agree. */
export function readPosted(slot: Slot): unknown {
  const { intake, property, fields, depth } = slot;
  // A hidden `false` before a checkbox is the usual way to post it unchecked.
  const filled = filledAt(property.kind === 'boolean' ? fields.slice(-1) : fields, depth);
  const disagree = (): void => refuseAs(slot, TYPE_MISMATCH, WRONG_TYPE, [...new Set(filled.map((one) => one.value))]);
  const byFormat = new Map(filled.map((field) => [field.format, field]));
  if (filled.some(({ format, value }) => byFormat.get(format)!.value !== value)) return disagree();
  const values: unknown[] = [];
  for (const field of byFormat.values()) {
    const value = readField(slot, field);
    if (value === undefined) return undefined;
    if (values.push(value) > 1 && !equal(value, values[0])) return disagree();
  }
  if (values[0] != null) intake.filled++;
  return values[0];
}
