'use client';

import { useContext, useId, useState, useSyncExternalStore } from 'react';
import { createFormController, type FormController } from '../binding/controller/index.js';
import type { BoundForm, FormOptions } from '../binding/index.js';
import type { Model } from '../model/model.js';
import type { ModelWithOutput } from '../validation/output.js';
import { useCommitEffect } from './commit-effect.js';
import { pointOutErrors } from './focus.js';
import { createFormProps, type FormProps } from './form-props.js';
import { pageOf } from './page.js';
import { SettingsContext, withDefaults } from './provider.js';
import { useConnection } from './use-connection.js';
import { useDevelopmentForm } from './use-development-form.js';

/** What `useBoundForm` returns. */
export interface ReactForm<T> extends BoundForm<T> {
  readonly formProps: FormProps;
}

const subscribeToNothing = (): (() => void) => () => {};

function createReactForm(model: Model, options: FormOptions<unknown>, id: string, isHydrated: boolean): FormController {
  const form = createFormController(model, options);
  Object.assign(pageOf(form), { id, isHydrated });
  Object.assign(form.api, { formProps: createFormProps(form) });
  form.onRefusal(() => pointOutErrors(form));
  return form;
}

/** Makes a form on a model. The component does not render again when the form changes. */
export function useBoundForm<T, O = T>(
  model: ModelWithOutput<T, O>,
  options: NoInfer<FormOptions<T, O>> = {},
): ReactForm<T> {
  // A server and a browser have different defaults, so both use fixed ones until hydration is over.
  const isServerPass = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  const given = withDefaults(useContext(SettingsContext), options as FormOptions<unknown>);
  const all = isServerPass ? withDefaults({ locale: 'en', timeZone: 'UTC' }, given) : given;
  const id = useId();
  const [first] = useState(() => createReactForm(model, all, id, isServerPass));
  const form =
    process.env.NODE_ENV === 'production'
      ? first
      : // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed when the bundle is built
        useDevelopmentForm(first, model, all, (start) => createReactForm(model, start, id, false));

  useCommitEffect(() => {
    pageOf(form).awaitsValues = 'values' in options && options.values == null;
    form.configure(all);
  });
  useConnection(form);
  return form.api as ReactForm<T>;
}
