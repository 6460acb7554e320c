import { isPlain } from '../../model/objects.js';
import { FORMAT, VERSION, type Entry } from './format.js';

const MAX_VALUES = 500_000;
const MAX_CHARACTERS = 5_000_000;
const MAX_DEPTH = 200;

function refuse(reason: string): never {
  throw new TypeError(`The snapshot cannot be restored: ${reason}.`);
}

/** Throws unless the data is JSON within the limits. Parts that are shared count each time, and so a cycle ends. */
function checkSize(data: unknown): void {
  let [values, characters] = [0, 0];
  const visit = (value: unknown, depth: number): void => {
    if (++values > MAX_VALUES) refuse(`it has more than ${MAX_VALUES} values`);
    if (depth > MAX_DEPTH) refuse(`it is nested more than ${MAX_DEPTH} levels deep`);
    if (typeof value === 'string') characters += value.length;
    else if (Array.isArray(value)) for (const item of value) visit(item, depth + 1);
    else if (isPlain(value)) for (const entry of Object.entries(value)) entry.forEach((part) => visit(part, depth + 1));
    else if (value !== null && typeof value !== 'boolean' && !Number.isFinite(value)) refuse('it is not JSON');
    if (characters > MAX_CHARACTERS) refuse(`it has more than ${MAX_CHARACTERS} characters`);
  };
  visit(data, 0);
}

const isText = (value: unknown): value is string => typeof value === 'string';

const isMark = (mark: unknown): boolean =>
  isPlain(mark) && isText(mark['hash']) && ['undefined', 'string', 'number'].includes(typeof mark['id']);

function isStoredText(typed: unknown): boolean {
  if (!isPlain(typed)) return false;
  const { text, locale, timeZone, inputType = '' } = typed;
  if (!isText(text) || !isText(locale) || !isText(timeZone) || !isText(inputType)) return false;
  try {
    return !!new Intl.DateTimeFormat(locale, { timeZone });
  } catch {
    return false;
  }
}

const MEMBERS: Record<keyof Entry, (value: unknown) => boolean> = {
  value: () => true,
  encoded: isText,
  typed: isStoredText,
  fields: isPlain,
  whole: isPlain,
  rows: Array.isArray,
  start: (marks) => Array.isArray(marks) && marks.every(isMark),
  from: (index) => Number.isInteger(index) && (index as number) >= 0,
  mark: isMark,
};

function checkEntry(entry: unknown, path: string): void {
  if (!isPlain(entry)) refuse(`${path} is not an object`);
  for (const [name, value] of Object.entries(entry)) {
    if (!Object.hasOwn(MEMBERS, name) || !MEMBERS[name as keyof Entry](value)) refuse(`${path}.${name} is not valid`);
  }
  const { fields = {}, rows = [], start = [] } = entry as Entry;
  for (const [key, field] of Object.entries(fields)) checkEntry(field, `${path}.fields.${key}`);
  const free = new Set(start.keys());
  rows.forEach((row, index) => {
    checkEntry(row, `${path}.rows[${index}]`);
    if (row.from !== undefined && !free.delete(row.from)) refuse(`${path}.rows[${index}].from is not valid`);
  });
}

function parseJson(text: string): unknown {
  if (text.length > 2 * MAX_CHARACTERS) refuse(`it has more than ${MAX_CHARACTERS} characters`);
  try {
    return JSON.parse(text);
  } catch {
    return refuse('it is not JSON');
  }
}

/** The edits in a snapshot or in its JSON text. It throws for anything else, before any of it is used. */
export function readSnapshot(given: unknown): Entry {
  const snapshot = isText(given) ? parseJson(given) : given;
  if (!isPlain(snapshot) || snapshot['format'] !== FORMAT) refuse('it is not what takeSnapshot gives');
  const { version, edits } = snapshot;
  if (version !== VERSION) {
    const named = typeof version === 'number' ? `version ${version}` : 'no version';
    refuse(`it has ${named}, and this release of bound-form reads version ${VERSION}`);
  }
  checkSize(edits);
  checkEntry(edits, 'edits');
  return edits as Entry;
}
