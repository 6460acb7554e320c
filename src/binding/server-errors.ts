import { INVALID } from '../messages/form-texts.js';
import { TYPE_MISMATCH } from '../validation/type-mismatch.js';
import { batch } from './batch.js';
import type { FormError } from './bound-form.js';
import { setText } from './connector.js';
import type { Core } from './core.js';
import { locate } from './locate.js';
import { currentOf, NONE, visitAll } from './node.js';

/** Replaces the server's errors. At the start, one about text that did not parse also brings that text back. */
export function setErrors(form: Core, errors: readonly FormError[], isStart?: boolean): void {
  const cause = { ...INVALID, name: 'server', attributes: {} };
  batch(form, () => {
    if (form.rejected) {
      visitAll(form.root, (node) => {
        if (node.server !== NONE) form.changed.add(node);
        node.server = NONE;
      });
    }
    for (const { path, message, constraint, invalidValue } of errors) {
      const target = locate(form.root, path ?? '', true) ?? form.root;
      if (isStart && constraint === TYPE_MISMATCH && typeof invalidValue === 'string' && target.property.converter) {
        setText(target, {}, invalidValue);
        target.typing = false;
        target.shown = true;
        if (target.edit?.failure) continue;
      }
      const report = { message: message || undefined };
      target.server = [...target.server, { cause, report, value: currentOf(target), target }];
      form.changed.add(target);
    }
    form.rejected = errors.length > 0;
    form.summarised ||= form.rejected;
  });
}
