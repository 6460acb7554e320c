import * as z from 'zod';
import { MAX, MIN, REQUIRED, shortOrMissing, TOO_LONG } from '../forms/workload.js';

export const OPTIONS = ['Small', 'Medium', 'Large'];

/** Each kind of field has a rule, a value that passes it, and the value of an empty control. */
export const KINDS = {
  text: {
    rule: () => z.string(REQUIRED).min(MIN, { error: shortOrMissing }).max(MAX, TOO_LONG),
    valid: 'ok',
    empty: '',
  },
  number: { rule: () => z.coerce.number(REQUIRED).min(1, REQUIRED), valid: 5, empty: '' },
  select: { rule: () => z.enum(OPTIONS, REQUIRED), valid: OPTIONS[1], empty: '' },
  checkbox: { rule: () => z.boolean(REQUIRED).refine(Boolean, REQUIRED), valid: true, empty: false },
};

const TEN_FIELDS = [...Array(7).fill('text'), 'number', 'select', 'checkbox'];

/** The fields of the flat form. */
export const fieldsOf = (size) =>
  Array.from({ length: size }, (_, index) => ({
    name: `f${index}`,
    label: `Field ${index}`,
    kind: TEN_FIELDS[index % TEN_FIELDS.length],
  }));

/** The fields of one row of the table. */
export const COLUMNS = [
  { name: 'article', label: 'Article', kind: 'text' },
  { name: 'note', label: 'Note', kind: 'text' },
  { name: 'count', label: 'Count', kind: 'number' },
];

/** An object with one member of `KINDS` for each field. */
export const pick = (fields, member) => Object.fromEntries(fields.map(({ name, kind }) => [name, KINDS[kind][member]]));

export const flatSchema = (fields) =>
  z.object(Object.fromEntries(fields.map(({ name, kind }) => [name, KINDS[kind].rule()])));

export const tableSchema = () => z.object({ rows: z.array(flatSchema(COLUMNS)) });
