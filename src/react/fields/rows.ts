import { createElement, Fragment, type ReactElement } from 'react';
import type { Field } from '../../binding/index.js';
import { useFieldArray } from '../use-field-array.js';
import { modelLabelOf, useFieldInfo } from '../use-field-info.js';
import { Action, focusAction, focusInside, useAfterRender } from './actions.js';
import { useDrawing, type Place } from './drawing.js';

/** The rows of a list or set, with buttons to add, move and remove them. */
export function Rows({ field: list, pattern, label: given }: Place): ReactElement {
  const { controls, AnyField } = useDrawing();
  const { append, move, remove } = useFieldArray(list.ref as Field<unknown[]>);
  const { label: own, readOnly } = useFieldInfo(list.ref);
  const afterRender = useAfterRender();
  const listLabel = given ?? own;
  const rows = list.children();

  const add = (): void => {
    append();
    afterRender(() => focusInside(list.children().at(-1)!));
  };
  const removeAt = (index: number): void => {
    const neighbour = rows[index + 1] ?? rows[index - 1];
    remove(index);
    afterRender(() => (neighbour ? focusAction(neighbour, 'remove') : focusAction(list, 'add')));
  };
  const moveTo = (from: number, to: number): (() => void) | undefined => rows[to] && (() => move(from, to));

  const drawn = rows.map((field, index) => {
    const label = `${list.property.element!.label ? modelLabelOf(field) : listLabel} ${index + 1}`;
    const hasOrder = list.property.kind === 'list';
    const actions = createElement(
      Fragment,
      null,
      hasOrder && createElement(Action, { field, label, action: 'moveUp', onClick: moveTo(index, index - 1) }),
      hasOrder && createElement(Action, { field, label, action: 'moveDown', onClick: moveTo(index, index + 1) }),
      createElement(Action, { field, label, action: 'remove', onClick: () => removeAt(index) }),
    );
    const children = createElement(AnyField, { field, label, pattern: `${pattern}[]` });
    return createElement(controls.Row, { key: field.steadyKey, actions: !readOnly && actions, children });
  });
  const addButton = createElement(Action, { field: list, label: listLabel, action: 'add', onClick: add });
  return createElement(Fragment, null, drawn, !readOnly && addButton);
}
