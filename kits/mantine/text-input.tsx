import { Textarea, TextInput as MantineInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { frameOf } from './frame';
import type { TextareaProps, TextInputProps } from './props';
import { attributesOf, useControl, type Control } from './use-control';

function inputOf(control: Control<unknown>) {
  const { field, disabled, readOnly } = control;
  return { ...field.inputProps, ...frameOf(control), disabled, readOnly };
}

/** A text input for a field of any type that has a converter. */
export function TextInput<T>(props: TextInputProps<T>): ReactElement {
  const control = useControl(props) as Control<unknown>;
  return (
    <MantineInput
      {...inputOf(control)}
      {...attributesOf(props)}
      type={props.type ?? 'text'}
      rightSection={props.end}
      rightSectionProps={{ style: { color: 'inherit' } }}
    />
  );
}

export function TextareaField(props: TextareaProps): ReactElement {
  const control = useControl(props) as Control<unknown>;
  return <Textarea {...inputOf(control)} {...attributesOf(props)} rows={props.rows ?? 3} />;
}
