import { Checkbox, Switch } from '@mantine/core';
import type { ReactElement } from 'react';
import { Notes } from './frame';
import type { FieldProps } from './props';
import { useControl } from './use-control';

function Toggle({
  Box,
  ...props
}: FieldProps<boolean> & { readonly Box: typeof Checkbox | typeof Switch }): ReactElement {
  const control = useControl(props, 'checkbox');
  const label = (
    <>
      {control.label}
      {control.required && (
        <span aria-hidden style={{ color: 'var(--bf-error)' }}>
          {' *'}
        </span>
      )}
    </>
  );
  return (
    <div className="bf-field">
      <Box {...control.field.inputProps} value="true" label={label} disabled={control.isLocked} />
      <Notes control={control} />
    </div>
  );
}

export function CheckboxField(props: FieldProps<boolean>): ReactElement {
  return <Toggle {...props} Box={Checkbox} />;
}

export function SwitchField(props: FieldProps<boolean>): ReactElement {
  return <Toggle {...props} Box={Switch} />;
}
