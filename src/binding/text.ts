import type { ConversionContext, Converter, ParseResult } from '../conversion/converter.js';
import { usesCollections, usesDepth } from '../model/features.js';
import type { Core } from './core.js';
import { isEmpty } from './equal.js';
import { isContainer, pathOf, type Node } from './node.js';

/** How an input's text is read and written. */
export interface Format {
  converter?: Converter<unknown> | undefined;
  readonly inputType?: string | undefined;
}

export const contextOf = ({ context }: Core, inputType: string | undefined): ConversionContext =>
  inputType ? { locale: context.locale, timeZone: context.timeZone, inputType } : context;

/** The converter of an input. A list's inputs convert its elements. */
export const converterOf = ({ property }: Node, { converter }: Format): Converter<unknown> | undefined =>
  converter ?? property.converter ?? (usesCollections ? property.element?.converter : undefined);

/** A value as an input shows it. */
export const textOf = (node: Node, value: unknown, format: Format = {}): string =>
  isEmpty(value) ? '' : (converterOf(node, format)?.format(value, contextOf(node.form, format.inputType)) ?? '');

/** Reads a text. One that only repeats how a known value is shown is that value, with all its digits. */
export function parse(node: Node, format: Format, text: string, context: ConversionContext): ParseResult<unknown> {
  const converter = converterOf(node, format);
  if (!converter && process.env.NODE_ENV !== 'production') {
    throw new TypeError(`"${pathOf(node)}" has no converter. Give its input one, or use setValue.`);
  }
  const mayRepeat = text && context.locale === node.form.context.locale && !(usesDepth && isContainer(node));
  const value = [node.seen, node.start].find((known) => mayRepeat && textOf(node, known, format) === text);
  return value === undefined ? converter!.parse(text, context) : { ok: true, value };
}
