import { useEffect, useMemo, useState } from 'react';
import { carryOver, type FormController } from '../binding/controller/index.js';
import type { FormOptions } from '../binding/index.js';
import type { Model } from '../model/model.js';
import { useCommitEffect } from './commit-effect.js';
import { warnOfLateInitial, warnOfNewModel } from './mistakes.js';

const hasContent = (initial: unknown): boolean => Object.values(initial ?? {}).some((value) => value !== undefined);

/** An application may answer late data itself, with a reset in an effect. So the check waits for one more render. */
function useLateInitialWarning(form: FormController, initial: unknown): void {
  const [before] = useState(() => ({ isThere: hasContent(initial), initial }));
  const [resetCount, setResetCount] = useState<number>();
  const { domain, values, initialErrors } = form.options;
  // With `initialErrors` it is the state of an action, which counts only for a page that is posted without JavaScript.
  const isLate = !before.isThere && hasContent(initial) && !domain && !values && !initialErrors;
  useCommitEffect(() => {
    if (isLate) setResetCount(form.resetCount);
  }, [form, isLate]);
  useEffect(() => {
    if (resetCount === form.resetCount) warnOfLateInitial(form);
  }, [form, resetCount]);
}

/**
 * The form to use in development: the first, or after a hot reload one on the edited model, with all that was entered.
 * Fast Refresh forgets what `useMemo` holds and an ordinary render does not, which tells a model that was edited from
 * one that is made at each render.
 */
export function useDevelopmentForm(
  first: FormController,
  model: Model,
  options: FormOptions<unknown>,
  create: (options: FormOptions<unknown>) => FormController,
): FormController {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- see above
  const loaded = useMemo(() => ({ model }), []);
  const [state, setState] = useState({ form: first, loaded });
  let { form } = state;
  if (state.loaded !== loaded && state.loaded.model !== loaded.model && form.model !== loaded.model) {
    form = carryOver(form, options, create);
    setState({ form, loaded });
  }
  useCommitEffect(() => {
    if (model !== form.model) warnOfNewModel(form, form.model);
  });
  useLateInitialWarning(form, options.initial);
  return form;
}
