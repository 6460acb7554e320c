import { Input } from 'antd';
import type { ReactElement } from 'react';
import { Frame, statusOf } from './frame';
import type { TextareaProps, TextInputProps } from './props';
import { attributesOf, useControl, type Control } from './use-control';

function inputOf(control: Control<unknown>) {
  const { field, disabled, readOnly } = control;
  return { ...field.inputProps, status: statusOf(control), disabled, readOnly };
}

/** A text input for a field of any type that has a converter. */
export function TextInput<T>(props: TextInputProps<T>): ReactElement {
  const control = useControl(props) as Control<unknown>;
  const suffix = props.end && <span className="bf-end">{props.end}</span>;
  return (
    <Frame control={control}>
      <Input {...inputOf(control)} {...attributesOf(props)} type={props.type ?? 'text'} suffix={suffix} />
    </Frame>
  );
}

export function TextareaField(props: TextareaProps): ReactElement {
  const control = useControl(props) as Control<unknown>;
  return (
    <Frame control={control}>
      <Input.TextArea {...inputOf(control)} {...attributesOf(props)} rows={props.rows ?? 3} />
    </Frame>
  );
}
