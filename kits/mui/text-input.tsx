import { InputAdornment, TextField } from '@mui/material';
import type { ReactElement } from 'react';
import { frameOf } from './frame';
import type { TextareaProps, TextInputProps } from './props';
import { attributesOf, useControl, type Control } from './use-control';

/** A text input for a field of any type that has a converter. */
export function TextInput<T>(props: TextInputProps<T> & { readonly rows?: number }): ReactElement {
  const { type, end, rows } = props;
  const control = useControl(props);
  // ARIA attributes and `inputMode` go in the `htmlInput` slot. On `TextField` they would land on a <div>.
  const { id, name, value, onChange, onFocus, onBlur, ref, ...htmlInput } = control.field.inputProps;
  return (
    <TextField
      {...frameOf(control as Control<unknown>)}
      {...{ id, name, value, onChange, onFocus, onBlur, type }}
      {...(rows && { rows, multiline: true })}
      inputRef={ref}
      slotProps={{
        htmlInput: { ...htmlInput, ...attributesOf(props), readOnly: control.readOnly },
        input: { endAdornment: end && <InputAdornment position="end">{end}</InputAdornment> },
      }}
    />
  );
}

export function TextareaField({ rows = 3, ...props }: TextareaProps): ReactElement {
  return <TextInput {...props} rows={rows} />;
}
