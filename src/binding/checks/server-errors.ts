import { INVALID, type Text } from '../../messages/form-texts.js';
import { equal } from '../../model/equal.js';
import { NONE, type Form, type Node } from '../state.js';
import { markChanged } from '../tree/marks.js';
import { currentOf } from '../values/current.js';

/** Adds an error that comes from outside the form's rules. It always shows, and blocks nothing. */
export function addServerError(target: Node, message: string | undefined, name = 'server', text: Text = INVALID): void {
  const cause = { ...text, name, attributes: {} };
  target.checks.server = [...target.checks.server, { cause, report: { message }, value: currentOf(target), target }];
  target.form.checks.rejected.add(target);
  markChanged(target);
}

export function clearServerErrors(node: Node): void {
  if (node.checks.server === NONE) return;
  node.checks.server = NONE;
  node.form.checks.rejected.delete(node);
  markChanged(node);
}

export function clearAllServerErrors(form: Form): void {
  form.checks.rejected.forEach(clearServerErrors);
}

/** Clears those about a value that its field no longer has. */
export function clearOutdatedServerErrors(form: Form): void {
  for (const node of form.checks.rejected) {
    if (node.parent && !equal(node.checks.server[0]!.value, currentOf(node))) clearServerErrors(node);
  }
}
