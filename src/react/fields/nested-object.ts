import { createElement, useState, type ReactElement } from 'react';
import type { FieldController } from '../../binding/controller/index.js';
import { useFieldInfo } from '../use-field-info.js';
import { useStore } from '../use-store.js';
import { Action, focusAction, focusInside, useAfterRender } from './actions.js';
import type { ControlProps } from './controls.js';
import { useDrawing, type Place } from './drawing.js';
import { Properties } from './properties.js';
import { useUntilReset } from './use-until-reset.js';

type Props = Place & { readonly group: ControlProps };

function isInOwnModel({ parent, property }: FieldController): boolean {
  for (let above = parent; above; above = above.parent) {
    if (above.property.target?.() === property.target!()) return true;
  }
  return false;
}

/** Models may hold each other without end. So an optional object below the first level opens on request. */
function opensOnRequest(field: FieldController): boolean {
  const { parent } = field;
  if (!parent?.property.target) return false;
  return isInOwnModel(field) || (!!parent.parent && !field.store.getState().required);
}

function OnRequest({ group, ...place }: Props): ReactElement {
  const { field } = place;
  const { controls } = useDrawing();
  const { label } = useFieldInfo(field.ref);
  const afterRender = useAfterRender();
  const hasValue = useStore(field.valueStore, ({ value }) => value != null);
  const [isOpen, setOpen] = useUntilReset(field, false);
  // It stays open under a user who empties its last input.
  if (hasValue && !isOpen) setOpen(true);

  const open = (): void => {
    setOpen(true);
    afterRender(() => focusInside(field));
  };
  const close = (): void => {
    field.setValue(null);
    setOpen(false);
    afterRender(() => focusAction(field, 'fillIn'));
  };
  const children = isOpen
    ? createElement(controls.Row, {
        actions: createElement(Action, { field, label, action: 'remove', onClick: close }),
        children: createElement(Properties, place),
      })
    : createElement(Action, { field, label, action: 'fillIn', onClick: open });
  return createElement(controls.Group, { ...group, children });
}

/** An object as a group. */
export function NestedObject(props: Props): ReactElement {
  const { controls } = useDrawing();
  const { group, ...place } = props;
  const [isOnRequest] = useState(() => opensOnRequest(place.field));
  if (isOnRequest) return createElement(OnRequest, props);
  return createElement(controls.Group, { ...group, children: createElement(Properties, place) });
}
