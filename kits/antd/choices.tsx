import { Radio, Select, type SelectProps } from 'antd';
import type { ReactElement } from 'react';
import { Frame, statusOf } from './frame';
import type { ChoiceProps } from './props';
import { say } from './texts';
import { useChoices } from './use-choices';
import { onLeaving, type Control } from './use-control';

/** What every `Select` of Ant Design gets. A virtual list would hide most options from screen readers. */
export function selectOf(control: Control<unknown>, placeholder: string | undefined): SelectProps {
  const { id, onBlur } = control.field.inputProps;
  return {
    ...control.aria,
    id,
    placeholder,
    onBlur,
    status: statusOf(control),
    disabled: control.isLocked,
    notFoundContent: say(control, 'noOptions'),
    virtual: false,
    style: { width: '100%' },
  };
}

export function SelectField<T>(props: ChoiceProps<T>): ReactElement {
  const control = useChoices(props);
  return (
    <Frame control={control}>
      <Select
        {...selectOf(control, props.placeholder)}
        allowClear={!control.required}
        options={control.choices}
        value={control.chosenKeys[0] ?? null}
        onChange={(key?: string) => control.choose([key])}
      />
      {control.hiddenInputs}
    </Frame>
  );
}

export function RadioGroupField<T>(props: ChoiceProps<T>): ReactElement {
  const control = useChoices(props);
  const { id, name, onBlur } = control.field.inputProps;
  return (
    <Frame control={control} labelling="group">
      <Radio.Group
        {...control.aria}
        name={name}
        vertical
        aria-labelledby={control.labelId}
        disabled={control.isLocked}
        options={control.choices.map((choice, index) => (index === 0 ? { ...choice, id } : choice))}
        value={control.chosenKeys[0] ?? null}
        onChange={(event) => control.choose([event.target.value as string])}
        onBlur={onLeaving(onBlur)}
      />
    </Frame>
  );
}
