import { Checkbox, Flex, Switch } from 'antd';
import type { ReactElement } from 'react';
import { Frame, LabelText } from './frame';
import type { FieldProps } from './props';
import { useControl } from './use-control';

export function CheckboxField(props: FieldProps<boolean>): ReactElement {
  const control = useControl(props, 'checkbox');
  const { id, name, checked = false, onBlur } = control.field.inputProps;
  return (
    <Frame control={control} labelling="own">
      <Checkbox
        {...control.aria}
        {...{ id, name, checked, onBlur }}
        value="true"
        disabled={control.isLocked}
        onChange={(event) => control.field.setValue(event.target.checked)}
      >
        <LabelText control={control} />
      </Checkbox>
    </Frame>
  );
}

export function SwitchField(props: FieldProps<boolean>): ReactElement {
  const control = useControl(props, 'checkbox');
  const { id, name, checked = false, onBlur } = control.field.inputProps;
  return (
    <Frame control={control} labelling="own">
      <Flex align="center" gap="small">
        <Switch
          {...control.aria}
          {...{ id, checked, onBlur }}
          disabled={control.isLocked}
          onChange={(isOn) => control.field.setValue(isOn)}
        />
        <label htmlFor={id}>
          <LabelText control={control} />
        </label>
      </Flex>
      {checked && <input type="hidden" name={name} value="true" disabled={control.disabled} />}
    </Frame>
  );
}
