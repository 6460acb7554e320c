'use client';

import { useContext, useId, useState, useSyncExternalStore } from 'react';
import type { BoundForm, FormOptions } from '../binding/bound-form.js';
import { configure } from '../binding/configure.js';
import { disconnect, listen } from '../binding/connection.js';
import type { Core } from '../binding/core.js';
import { createCore } from '../binding/create-core.js';
import type { Model } from '../model/model.js';
import { useCommitEffect } from './commit-effect.js';
import { focusFirst } from './elements.js';
import { createFormProps, type FormProps } from './form-props.js';
import { holdErrorsUnderPointer } from './pointer-hold.js';
import { SettingsContext, withDefaults } from './provider.js';

/** What `useBoundForm` returns. */
export interface ReactForm<T> extends BoundForm<T> {
  readonly formProps: FormProps;
}

const subscribeToNothing = (): (() => void) => () => {};

function create(model: Model, options: FormOptions<unknown>, id: string, hydrated: boolean): Core {
  const form = createCore(model, options);
  form.root.id = id;
  form.hydrated = hydrated;
  form.focus = () => focusFirst(form.showing);
  Object.assign(form.api, { formProps: createFormProps(form) });
  return form;
}

const warned = /* @__PURE__ */ new WeakSet<Core>();

function warnOfNewModel(form: Core): void {
  if (warned.has(form)) return;
  warned.add(form);
  console.error(
    `bound-form: useBoundForm got another model on a later render, and keeps the first (${Object.keys(form.model.properties).join(', ')}). ` +
      'Define the model outside the component. To switch models, give the component a key.',
  );
}

/** Makes a form on a model. The component does not render again when the form changes. */
export function useBoundForm<T>(model: Model<T>, options: NoInfer<FormOptions<T>> = {}): ReactForm<T> {
  // A server and a browser have different defaults, so both use fixed ones until hydration is over.
  const isServerPass = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  const given = withDefaults(useContext(SettingsContext), options as FormOptions<unknown>);
  const all = isServerPass ? withDefaults({ locale: 'en', timeZone: 'UTC' }, given) : given;
  const id = useId();
  const [form] = useState(() => create(model, all, id, isServerPass));

  useCommitEffect(() => {
    if (process.env.NODE_ENV !== 'production' && model !== form.model) warnOfNewModel(form);
    configure(form, all);
  });
  useCommitEffect(() => {
    listen(form);
    const stop = holdErrorsUnderPointer(form);
    return () => {
      stop();
      disconnect(form);
    };
  }, [form]);
  return form.api as ReactForm<T>;
}
