import { NOT_STORED } from '../../messages/form-texts.js';
import { TYPE_MISMATCH } from '../../validation/type-mismatch.js';
import type { FormError } from '../bound-form.js';
import { addServerError, clearAllServerErrors } from '../checks/server-errors.js';
import { show, showSummary } from '../display/visibility.js';
import { logThrown } from '../log.js';
import type { Form, Node } from '../state.js';
import { transact, transactOn } from '../transaction/transaction.js';
import { stopTyping } from '../values/edits.js';
import { locate } from '../values/locate.js';
import { typeText } from './edit.js';

const targetOf = ({ root }: Form, { path = '' }: FormError): Node => locate(root, path ?? '', true) ?? root;

/** Replaces the server's errors. */
export function setErrors(form: Form, errors: readonly FormError[]): void {
  const { operations } = form;
  transact(form, () => {
    clearAllServerErrors(form);
    for (const error of errors) addServerError(targetOf(form, error), error.message || undefined);
    operations.isRejected = errors.length > 0;
    if (errors.length && !operations.submission?.isQuiet) showSummary(form);
  });
}

/** Puts back the text of a post that did not parse, and says whether it has its own error again. */
function restoreText(form: Form, error: FormError): boolean {
  const { constraint, invalidValue } = error;
  const target = targetOf(form, error);
  if (constraint !== TYPE_MISMATCH || typeof invalidValue !== 'string' || !target.property.converter) return false;
  typeText(target, {}, invalidValue);
  stopTyping(target);
  show(target);
  return !!target.values.edit?.failure;
}

/** Shows the errors of a refused post in a new form. */
export function setInitialErrors(form: Form, errors: readonly FormError[]): void {
  transact(form, () => {
    setErrors(
      form,
      errors.filter((error) => !restoreText(form, error)),
    );
    if (errors.length) showSummary(form);
  });
}

/** Tells the user that the domain has a value, but could not keep it. */
export function reportStorageFailure(node: Node, error: unknown): void {
  logThrown(node.form, "The domain's storage", error);
  transactOn(node, () => {
    if (!node.checks.server.length) addServerError(node, undefined, 'notStored', NOT_STORED);
  });
}
