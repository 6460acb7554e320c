import { nodeOf } from '../controller/field-controller.js';
import type { Field } from '../field.js';
import type { Form } from '../state.js';
import { transact } from '../transaction/transaction.js';
import { readSnapshot } from './check-shape.js';
import { FORMAT, VERSION, type Entry, type FormSnapshot } from './format.js';
import { restore } from './restore.js';
import { take } from './take.js';

/** Any form, whatever its type. */
interface AnyForm {
  readonly fields: Field<unknown>;
}

/** Every edit in a form as JSON, with refused text and rows. Passwords and files are left out. */
export function takeSnapshot(form: AnyForm): FormSnapshot {
  return { format: FORMAT, version: VERSION, edits: take(nodeOf(form.fields), {}) ?? {} };
}

/** Enters edits in a form, and returns the paths of those that do not fit it. */
export function restoreEdits(form: Form, edits: Entry): string[] {
  const skipped: string[] = [];
  transact(form, () => restore(form.root, edits, skipped));
  return skipped;
}

/**
 * Enters the edits of a snapshot, or of its JSON text, over the form's start. `skipped` names those that no longer fit
 * the model or the data. For anything that is no snapshot it throws, and the form stays as it was.
 */
export function restoreSnapshot(form: AnyForm, snapshot: unknown): { readonly skipped: string[] } {
  return { skipped: restoreEdits(nodeOf(form.fields).form, readSnapshot(snapshot)) };
}
