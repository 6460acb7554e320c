import { Radio, Select, Stack } from '@mantine/core';
import type { ReactElement } from 'react';
import { Frame, frameOf } from './frame';
import type { ChoiceProps } from './props';
import { say } from './texts';
import { useChoices } from './use-choices';
import { onLeaving, type Control } from './use-control';

/** What every combobox of Mantine gets. */
export function comboboxOf(control: Control<unknown>, placeholder: string | undefined): object {
  const { ref, onBlur } = control.field.inputProps;
  const { aria, disabled, readOnly } = control;
  const clearButtonProps = { 'aria-label': say(control, 'clear') };
  return { ...aria, ...frameOf(control), ref, onBlur, placeholder, disabled, readOnly, clearButtonProps };
}

export function SelectField<T>(props: ChoiceProps<T>): ReactElement {
  const control = useChoices(props);
  return (
    <>
      <Select
        {...comboboxOf(control, props.placeholder)}
        clearable={!control.required}
        allowDeselect={!control.required}
        data={control.choices}
        value={control.chosenKeys[0] ?? null}
        onChange={(key) => control.choose([key])}
      />
      {control.hiddenInputs}
    </>
  );
}

export function RadioGroupField<T>(props: ChoiceProps<T>): ReactElement {
  const control = useChoices(props);
  const { id, name, onBlur } = control.field.inputProps;
  return (
    <Frame control={control} isGroup>
      <Stack
        {...control.aria}
        gap="xs"
        mt={4}
        role="radiogroup"
        aria-labelledby={control.labelId}
        onBlur={onLeaving(onBlur)}
      >
        {control.choices.map(({ value, label }, index) => (
          <Radio
            key={value}
            {...(index === 0 && { id })}
            {...{ name, value, label }}
            disabled={control.isLocked}
            checked={control.chosenKeys.includes(value)}
            onChange={() => control.choose([value])}
          />
        ))}
      </Stack>
    </Frame>
  );
}
