import { Checkbox, FormControlLabel, Switch } from '@mui/material';
import type { ReactElement } from 'react';
import { Frame, labelOf } from './frame';
import type { FieldProps } from './props';
import { useControl, type Control } from './use-control';

function Toggle({ isSwitch, ...props }: FieldProps<boolean> & { readonly isSwitch?: boolean }): ReactElement {
  const control = useControl(props, 'checkbox');
  const { id, name, checked = false, onChange, onBlur, ref } = control.field.inputProps;
  const input = { ...control.aria, ref, ...(isSwitch && { role: 'switch' }) };
  const toggle = { id, name, checked, onChange, onBlur, slotProps: { input } };
  return (
    <Frame control={control as Control<unknown>} labelling="own">
      <FormControlLabel
        label={labelOf(control)}
        disabled={control.isLocked}
        control={isSwitch ? <Switch {...toggle} /> : <Checkbox {...toggle} />}
      />
    </Frame>
  );
}

export function CheckboxField(props: FieldProps<boolean>): ReactElement {
  return <Toggle {...props} />;
}

export function SwitchField(props: FieldProps<boolean>): ReactElement {
  return <Toggle {...props} isSwitch />;
}
