import { createElement, useState, type KeyboardEvent, type ReactElement } from 'react';
import {
  controllerOf,
  createFormController,
  type FieldController,
  type FormController,
} from '../../binding/controller/index.js';
import type { Field } from '../../binding/index.js';
import { model } from '../../model/model.js';
import { useCommitEffect } from '../commit-effect.js';
import { idOf, pageOf } from '../page.js';
import { translate } from '../use-field-info.js';
import { Action, focusInside } from './actions.js';
import { referenceTo, useDrawing } from './drawing.js';
import { fittingControl } from './fitting-control.js';

interface Props {
  readonly map: FieldController;
  readonly label: string;
  /** Those on the page. */
  readonly keys: readonly string[];
  readonly onAdd: (key: string) => void;
}

/** A small form of its own, so that the key's converter and constraints apply. It has no `<form>` element. */
function useKeyForm(map: FieldController): FormController {
  const { locale, timeZone } = map.store.getState().context;
  const { messages, interpolator, registry } = map.form.options;
  const options = { locale, timeZone, messages, interpolator, registry, validateOn: 'submit' } as const;
  const [form] = useState(() => {
    const made = createFormController(model({ newKey: map.property.key! }), options);
    Object.assign(pageOf(made), { id: `${idOf(map)}:` });
    return made;
  });
  useCommitEffect(() => form.configure(options));
  useCommitEffect(() => {
    form.connect();
    return () => form.disconnect();
  }, [form]);
  return form;
}

/** Takes a new key of a map. */
export function NewKey({ map, label, keys, onAdd }: Props): ReactElement {
  const { controls } = useDrawing();
  const { api: form } = useKeyForm(map);
  const field = controllerOf(form.field('newKey'));

  function refuse(name: string, english: string): void {
    form.setErrors([{ path: 'newKey', message: translate(map, `controls.${name}`, english) }]);
    focusInside(field);
  }

  async function add(): Promise<void> {
    if (!(await form.submit())) return focusInside(field);
    const key = field.format(field.store.getState().value, { inputType: 'choice' });
    if (!key) return refuse('keyMissing', 'must not be empty');
    if (keys.includes(key)) return refuse('keyTaken', 'is there already');
    if (!referenceTo(map, key)) return refuse('keyRefused', 'cannot be used');
    form.reset({});
    onAdd(key);
  }

  /** Enter would submit the form around it. A select uses that key itself. */
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || field.property.values || !(event.target as Element).matches('input')) return;
    event.preventDefault();
    if (!event.nativeEvent.isComposing) void add();
  }

  const control = createElement(fittingControl(field, controls) ?? controls.TextField, {
    of: field.ref as Field<never>,
    label: translate(map, 'controls.newKey', 'New key for {label}', label),
  });
  return createElement(controls.Row, {
    actions: createElement(Action, { field: map, label, action: 'add', onClick: () => void add() }),
    children: createElement('div', { onKeyDown }, control),
  });
}
