import { Fieldset, Input, type InputWrapperProps } from '@mantine/core';
import { ErrorSummary as Summary, FieldError, FieldWarning, type ErrorSummaryProps } from 'bound-form/react';
import type { ReactElement, ReactNode } from 'react';
import './controls.css';
import type { GroupProps } from './props';
import { useFraming, type Control, type Framing } from './use-control';

/** How far down the buttons of a row start, to stand beside its input. */
export const ACTIONS_OFFSET = '1.625rem';

/** The hint and the messages. They are always on the page, so that screen readers announce them. */
export function Notes({ control: { of, hint, hintId } }: { readonly control: Framing }): ReactElement {
  return (
    <>
      {hintId && (
        <span id={hintId} className="bf-hint">
          {hint}
        </span>
      )}
      <FieldError of={of} className="bf-error" />
      <FieldWarning of={of} className="bf-warning" />
    </>
  );
}

type Wrapping = Pick<
  InputWrapperProps,
  'id' | 'label' | 'labelProps' | 'withAsterisk' | 'error' | 'description' | 'inputWrapperOrder' | 'className'
>;

/** What every input of Mantine gets. It writes `aria-describedby` itself, so all notes go in its description. */
export function frameOf(control: Control<unknown>): Wrapping {
  return {
    id: control.field.inputProps.id,
    className: 'bf-field',
    label: control.label,
    withAsterisk: control.required,
    error: control.isInvalid,
    description: <Notes control={control} />,
    inputWrapperOrder: ['label', 'input', 'description'],
  };
}

interface FrameProps {
  readonly control: Control<unknown>;
  /** For several inputs, which go by `labelId`. */
  readonly isGroup?: boolean;
  readonly children: ReactNode;
}

/** The label and the notes of a control that has no wrapper of its own. */
export function Frame({ control, isGroup, children }: FrameProps): ReactElement {
  // Around a group Mantine puts the id on its own element, but the field's id must lead to the first input.
  const group = isGroup && ({ labelElement: 'div', id: `${control.labelId}group` } as const);
  return (
    <Input.Wrapper {...frameOf(control)} {...group} labelProps={{ id: control.labelId }}>
      {children}
    </Input.Wrapper>
  );
}

export function Group(props: GroupProps): ReactElement {
  const control = useFraming(props);
  return (
    <Fieldset legend={control.label} className="bf-field" p="sm" aria-describedby={control.hintId}>
      {props.children}
      <Notes control={control} />
    </Fieldset>
  );
}

export function ErrorSummary(props: ErrorSummaryProps): ReactElement {
  return <Summary className="bf-summary" {...props} />;
}
