import { createElement, Fragment, type ReactElement } from 'react';
import { controllerOf, removeEntry, type FieldController } from '../../binding/controller/index.js';
import { useFieldInfo } from '../use-field-info.js';
import { useStore } from '../use-store.js';
import { Action, focusAction, focusInside, useAfterRender } from './actions.js';
import { referenceTo, useDrawing, type Place } from './drawing.js';
import { NewKey } from './new-key.js';
import { useUntilReset } from './use-until-reset.js';

const NO_KEYS: readonly string[] = [];

/** The entries of a map, each under its key, and an input for a new key. */
export function Entries({ field: map, pattern, label: given }: Place): ReactElement {
  const { controls, AnyField } = useDrawing();
  const { label: own, readOnly, labelOfValue } = useFieldInfo(map.ref);
  const afterRender = useAfterRender();
  const held = useStore(map.valueStore, ({ value }) =>
    JSON.stringify(map.property.collection!.entries(value).map(([key]) => key)),
  );
  // A map holds no entry whose input is still empty, so the keys that the user has added are kept beside it.
  const [added, setAdded] = useUntilReset(map, NO_KEYS);
  const keys = [...(JSON.parse(held) as string[]).filter((key) => !added.includes(key)), ...added];
  const entryAt = (key: string): FieldController => controllerOf(referenceTo(map, key)!);

  const add = (key: string): void => {
    setAdded([...added, key]);
    afterRender(() => focusInside(entryAt(key)));
  };
  const remove = (key: string): void => {
    removeEntry(entryAt(key));
    setAdded(added.filter((each) => each !== key));
    afterRender(() => focusAction(map, 'add'));
  };

  const drawn = keys.map((key) => {
    const field = entryAt(key);
    const label = map.property.key!.values ? labelOfValue(key) : key;
    const actions = !readOnly && createElement(Action, { field, label, action: 'remove', onClick: () => remove(key) });
    const children = createElement(AnyField, { field, label, pattern: `${pattern}[]` });
    return createElement(controls.Row, { key, actions, children });
  });
  const newKey = createElement(NewKey, { key: map.form.resetCount, map, label: given ?? own, keys, onAdd: add });
  return createElement(Fragment, null, drawn, !readOnly && newKey);
}
