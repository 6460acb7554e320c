// Not methods of a controller, so that a form without lists ships none of this.
import * as rows from '../operations/rows.js';
import type { FieldController } from './controller.js';
import { nodeOf } from './field-controller.js';
import { unlessEvent } from './form-api.js';

/** What can be done to the rows of a list. A row that is added without a value is empty. */
export interface RowActions {
  readonly append: (value?: unknown) => void;
  readonly insert: (index: number, value?: unknown) => void;
  readonly remove: (index: number) => void;
  readonly move: (from: number, to: number) => void;
}

export function rowActionsOf(field: FieldController): RowActions {
  const list = nodeOf(field.ref);
  return {
    append: (value) => rows.insertRow(list, list.children.length, unlessEvent(value)),
    insert: (index, value) => rows.insertRow(list, index, unlessEvent(value)),
    remove: (index) => rows.removeRow(list, index),
    move: (from, to) => rows.moveRow(list, from, to),
  };
}
