import type { FormOptions } from '../bound-form.js';
import type { FormController } from '../controller/controller.js';
import { nodeOf } from '../controller/field-controller.js';
import { copyWith } from '../values/containers.js';
import { restoreEdits } from './snapshot.js';
import { take } from './take.js';

/** Makes a form on an edited model that has the start and the edits of the old one. It is for a hot reload. */
export function carryOver(
  old: FormController,
  options: FormOptions<unknown>,
  create: (options: FormOptions<unknown>) => FormController,
): FormController {
  const root = nodeOf(old.root.ref);
  const starts = root.children.map(({ key, values }) => [key, values.start] as const);
  const initial = options.domain ? undefined : (copyWith(root, old.api.getValue(), starts) as object);
  const form = create({ ...options, initial, values: undefined, initialErrors: undefined });
  restoreEdits(nodeOf(form.root.ref).form, take(root, { isPrivate: true }) ?? {});
  return form;
}
