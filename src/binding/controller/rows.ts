// Not methods of a controller, so that a form without lists ships none of this.
import { FIELD, type Field } from '../field.js';
import * as rows from '../operations/rows.js';
import type { FieldController } from './controller.js';
import { nodeOf } from './field-controller.js';
import { unlessEvent } from './form-api.js';

/** What can be done to the rows of a list. A row that is added without a value is empty. */
export interface RowActions {
  readonly append: (value?: unknown) => void;
  readonly insert: (index: number, value?: unknown) => void;
  readonly remove: (row: number | Field<unknown>) => void;
  readonly move: (from: number, to: number) => void;
}

const isField = (row: number | Field<unknown>): row is Field<unknown> => !!(row as Field<unknown> | undefined)?.[FIELD];

export function rowActionsOf(field: FieldController): RowActions {
  const list = nodeOf(field.ref);
  return {
    append: (value) => rows.insertRow(list, list.children.length, unlessEvent(value)),
    insert: (index, value) => rows.insertRow(list, index, unlessEvent(value)),
    remove: (row) => (isField(row) ? rows.removeOwnRow(list, nodeOf(row)) : rows.removeRow(list, row)),
    move: (from, to) => rows.moveRow(list, from, to),
  };
}
