import type { Node } from '../state.js';
import { listOf } from './containers.js';
import { setEdit } from './edits.js';
import { arrange, takeValue } from './read-domain.js';

/** Gives a list these rows with these items, as an edit that nothing holds back. */
export function editRows(list: Node, rows: Node[], items = rows.map((row) => row.values.base)): void {
  setEdit(list, { value: listOf(list, items), isForced: true });
  arrange(list, rows);
  rows.forEach((row, index) => takeValue(row, items[index], 'form'));
}
