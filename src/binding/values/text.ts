import type { ConversionContext, Converter, ParseFailure, ParseResult } from '../../conversion/converter.js';
import { isEmpty } from '../../model/equal.js';
import { isObject } from '../../model/objects.js';
import { COULD_NOT_CHECK, unreadable } from '../../validation/type-mismatch.js';
import type { Cause } from '../../validation/violation.js';
import type { Format } from '../input.js';
import { attempt, logThrown } from '../log.js';
import type { Edit, Form, Node } from '../state.js';
import { isContainer } from '../tree/nodes.js';
import { pathOf } from '../tree/paths.js';
import { emptyOf } from './replace.js';

export function contextOf({ operations: { context } }: Form, inputType: string | undefined): ConversionContext {
  return inputType ? { locale: context.locale, timeZone: context.timeZone, inputType } : context;
}

/** The converter of an input. A list's inputs convert its elements. */
export const converterOf = ({ property }: Node, { converter }: Format): Converter<unknown> | undefined =>
  converter ?? property.converter ?? property.element?.converter;

const converterName = (node: Node): string => `The converter of "${pathOf(node)}"`;

/** A value as an input shows it. One that the converter throws on shows as it is. */
export function textOf(node: Node, value: unknown, format: Format = {}): string {
  if (isEmpty(value)) return '';
  try {
    return converterOf(node, format)?.format(value, contextOf(node.form, format.inputType)) ?? '';
  } catch (error) {
    // A value of the wrong type has a message of its own.
    if (isContainer(node) || node.property.accepts(value)) logThrown(node.form, converterName(node), error);
    return isObject(value) ? '' : String(value);
  }
}

/**
 * Reads a text. One that only repeats how a known value is shown is that value, with all its digits.
 * It gives `undefined` when the converter throws.
 */
export function parse(
  node: Node,
  format: Format,
  text: string,
  context: ConversionContext,
): ParseResult<unknown> | undefined {
  const { form, property, values } = node;
  const converter = converterOf(node, format);
  if (!converter && process.env.NODE_ENV !== 'production') {
    throw new TypeError(`"${pathOf(node)}" has no converter. Give its input one, or use setValue.`);
  }
  const mayRepeat = text && context.locale === form.operations.context.locale && !isContainer(node);
  const repeats = (known: unknown): boolean =>
    known != null && property.accepts(known) && textOf(node, known, format) === text;
  const value = mayRepeat ? [values.base, values.start].find(repeats) : undefined;
  if (value !== undefined) return { ok: true, value };
  try {
    return converter!.parse(text, context);
  } catch (error) {
    logThrown(form, converterName(node), error);
    return undefined;
  }
}

function causeOf(node: Node, format: Format, failure: ParseFailure, inputType: string | undefined): Cause {
  const explain = (): Cause => unreadable(failure, converterOf(node, format)!, contextOf(node.form, inputType));
  return attempt(node.form, converterName(node), explain) ?? COULD_NOT_CHECK;
}

/** The edit that a text makes. `isJunk` is for a native input that hides text which it cannot read. */
export function editFromText(
  node: Node,
  format: Format,
  text: string,
  context: ConversionContext,
  isJunk?: boolean,
): Edit {
  const result = isJunk ? ({ ok: false } as const) : parse(node, format, text, context);
  if (result?.ok) return { value: result.value ?? emptyOf(node) };
  // A native date input shows the locale's format, so that is the example for its junk.
  const inputType = isJunk && format.inputType !== 'number' ? undefined : format.inputType;
  return {
    value: node.values.base,
    failure: () => (result ? causeOf(node, format, result, inputType) : COULD_NOT_CHECK),
  };
}
