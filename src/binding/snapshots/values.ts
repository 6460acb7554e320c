// How single values and rows are written in a snapshot, and read from one.
import type { ConversionContext, Converter } from '../../conversion/converter.js';
import { isObject, isPlain, read } from '../../model/objects.js';
import { isSecretName } from '../../model/secret-name.js';
import { noteSecret } from '../inputs/attachments.js';
import type { Node } from '../state.js';
import { isContainer } from '../tree/nodes.js';
import type { Entry, RowMark } from './format.js';

const FIXED: ConversionContext = { locale: 'en', timeZone: 'UTC', inputType: 'choice' };

const isJsonScalar = (value: unknown): boolean =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** A copy of plain data, without what JSON cannot hold and without what is named like a secret. */
export function toJson(value: unknown, depth = 0): unknown {
  if (isJsonScalar(value)) return value;
  if (depth > 9) return undefined;
  if (Array.isArray(value)) return value.map((item) => toJson(item, depth + 1) ?? null);
  if (!isPlain(value)) return undefined;
  const entries = Object.entries(value).map(([key, item]) => [
    key,
    isSecretName(key) ? undefined : toJson(item, depth + 1),
  ]);
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}

/** Whether a field has had a password input, or is named like a secret, as is one whose input is not there yet. */
export const isSecret = (node: Node): boolean =>
  noteSecret(node) ||
  (typeof node.key === 'string' && !/boolean|enum/.test(node.property.kind) && isSecretName(node.key));

const converterOf = ({ inputs, property }: Node): Converter<unknown> | undefined =>
  inputs.attached.find((input) => input.converter)?.converter ?? property.converter;

/** How a value is stored. One that cannot be, such as a file, gives nothing. */
export function encode(node: Node, value: unknown): Pick<Entry, 'value' | 'encoded'> | undefined {
  if (value === undefined || isJsonScalar(value)) return { value: value ?? null };
  if (typeof value === 'bigint') return { encoded: String(value) };
  if (value instanceof Date) return Number.isNaN(+value) ? undefined : { encoded: value.toISOString() };
  if (value instanceof Blob) return undefined;
  const converter = converterOf(node) ?? (node.parent && converterOf(node.parent));
  return converter && { encoded: converter.format(value, FIXED) };
}

/** The stored value, if it fits the field as it is declared today. */
export function decode(
  node: Node,
  { value, encoded }: Entry,
  { kind, accepts, converter } = node.property,
): { value: unknown } | undefined {
  if (encoded !== undefined && kind === 'jsDate') value = new Date(encoded);
  else if (encoded !== undefined) {
    const result = (kind === 'custom' ? (converterOf(node) ?? converter) : converter)?.parse(encoded, FIXED);
    value = result?.ok ? result.value : undefined;
  }
  return value === null || value === '' || (value !== undefined && accepts(value)) ? { value } : undefined;
}

/** FNV-1a. It only has to tell the rows of one list apart. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193);
  return (hash >>> 0).toString(36);
}

/** What a row is known by, as it started or as the domain has it now. */
export function markOf(row: Node, moment: 'start' | 'base'): RowMark {
  const id = read(row.values[moment], 'id');
  const cells = ((moment === 'start' && row.values.startRows) || row.children).filter(
    (cell) => !isContainer(cell) && !isSecret(cell) && cell.values[moment] != null,
  );
  const texts = cells.map(
    ({ key, values }) =>
      `${typeof key === 'string' ? key : ''}=${isObject(values[moment]) ? '' : String(values[moment])}`,
  );
  const hash = hashOf(texts.sort().join('\n'));
  return typeof id === 'string' || Number.isFinite(id) ? { id: id as string | number, hash } : { hash };
}
