// Turns what a form holds into what the schema takes. They differ mostly in how they write that nothing was entered.
import { isModelObject } from '../../model/nested-property.js';
import { define, read, type Data } from '../../model/objects.js';
import type { Empty } from '../../model/property.js';
import { hasParts, type Part } from '../part.js';
import { entriesOf, partFor } from '../reading/variants.js';

const takesEmptyText = (part: Part): boolean => !!part.takesEmptyText || part.additions?.emptyAs === '';

export const mayBeEmpty = (part: Part): boolean =>
  !!(part.isOptional || part.takesUndefined || part.takesNull || part.takesNaN) || takesEmptyText(part);

/** What an empty input assigns. */
export function emptyOf(part: Part): Empty {
  if (part.additions?.emptyAs === '') return '';
  if (part.isOptional || part.takesUndefined) return undefined;
  return part.takesNull ? null : part.takesEmptyText ? '' : undefined;
}

/** Whether nothing was entered. A list without rows counts only where the schema refuses it, and takes no list. */
export function isLeftEmpty(part: Part, value: unknown): boolean {
  if (value == null || value === '') return true;
  const hasNoRows = part.kind === 'list' && (value as unknown[]).length === 0;
  return hasNoRows && mayBeEmpty(part) && part.parseNow(value).issues.length > 0;
}

/** Whether a value stands for an object or collection. One that is required does so even before it exists. */
export const isOpen = (part: Part, value: unknown): boolean =>
  hasParts(part) && !(mayBeEmpty(part) && isLeftEmpty(part, value));

/** Whether a required field without parts is empty. */
export const isMissing = (part: Part, value: unknown): boolean =>
  !hasParts(part) && !mayBeEmpty(part) && isLeftEmpty(part, value);

export const rowsOf = (value: unknown): unknown[] => [...((value || []) as Iterable<unknown>)];

export const dataOf = (value: unknown): Data =>
  value instanceof Map ? (Object.fromEntries(value) as Data) : isModelObject(value) ? (value as Data) : {};

/** An object or collection with each of its parts mapped. A missing property stays out of it. */
export function mapParts(part: Part, value: unknown, map: (part: Part, value: unknown) => unknown): unknown {
  if (part.kind === 'list') return rowsOf(value).map((item) => map(part.element(), item));
  const data = dataOf(value);
  const present = Object.entries(data).filter(([, item]) => item !== undefined);
  if (part.kind === 'record') return Object.fromEntries(present.map(([key, item]) => [key, map(part.element(), item)]));
  const result = Object.fromEntries(present);
  for (const [key, entry] of Object.entries(entriesOf(partFor(part, value)))) {
    const item = map(entry, read(data, key));
    if (item !== undefined || (entry.takesUndefined && !entry.isOptional)) define(result, key, item);
    else delete result[key];
  }
  return result;
}

/** The schema's input for a value of a form. An empty value that the schema takes stays as it is. */
export function inputOf(part: Part, value: unknown): unknown {
  if (isOpen(part, value)) return mapParts(part, value, inputOf);
  if (part.booleanTexts && typeof value === 'boolean') return part.booleanTexts[+value];
  if (!isLeftEmpty(part, value)) return value;
  if (part.takesNaN && !mayBeEmpty({ ...part, takesNaN: false })) return NaN;
  return (value === null && part.takesNull) || (value === '' && takesEmptyText(part)) ? value : emptyOf(part);
}
