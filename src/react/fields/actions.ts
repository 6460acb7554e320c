// The buttons of lists, maps and optional objects, and where the focus goes after each.
import { createElement, useEffect, useState, type ComponentProps, type ReactElement } from 'react';
import type { FieldController } from '../../binding/controller/index.js';
import { targetsOf } from '../focus.js';
import { idOf } from '../page.js';
import type { Controls } from './controls.js';
import { useDrawing } from './drawing.js';

type ActionName = ComponentProps<Controls['ActionButton']>['action'];

interface ActionProps {
  readonly field: FieldController;
  readonly action: ActionName;
  readonly label: string;
  /** Without it, the button is idle. */
  readonly onClick: (() => void) | undefined;
}

const actionId = (field: FieldController, action: ActionName): string => `${idOf(field)}:${action}`;

const doNothing = (): void => {};

export function Action({ field, action, label, onClick }: ActionProps): ReactElement {
  const { ActionButton } = useDrawing().controls;
  const id = actionId(field, action);
  return createElement(ActionButton, {
    of: field.ref,
    action,
    label,
    id,
    isIdle: !onClick,
    onClick: onClick ?? doNothing,
  });
}

export const focusAction = (field: FieldController, action: ActionName): void =>
  document.getElementById(actionId(field, action))?.focus();

const withAllInside = (field: FieldController): FieldController[] => [
  field,
  ...field.children().flatMap(withAllInside),
];

/** Focuses the first input of a field, or of what it holds. */
export function focusInside(field: FieldController): void {
  const [first] = targetsOf(withAllInside(field));
  first?.focusable.focus();
}

/** Gives a function that runs a task once the page shows the change that is under way. */
export function useAfterRender(): (task: () => void) => void {
  const [due, setDue] = useState<{ readonly task: () => void }>();
  useEffect(() => due?.task(), [due]);
  return (task) => setDue({ task });
}
