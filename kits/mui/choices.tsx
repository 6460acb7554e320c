import { FormControlLabel, MenuItem, Radio, RadioGroup, TextField } from '@mui/material';
import type { ReactElement } from 'react';
import { Frame, frameOf } from './frame';
import type { ChoiceProps } from './props';
import { say } from './texts';
import { useChoices } from './use-choices';
import { onLeaving } from './use-control';

export function SelectField<T>(props: ChoiceProps<T>): ReactElement {
  const control = useChoices(props);
  const { id, name, onBlur } = control.field.inputProps;
  return (
    <TextField
      select
      {...frameOf(control)}
      {...{ id, name, onBlur }}
      value={control.chosenKeys[0] ?? ''}
      onChange={(event) => control.choose([event.target.value])}
      slotProps={{ select: { readOnly: control.readOnly, SelectDisplayProps: control.aria } }}
    >
      {!control.required && (
        <MenuItem value="">
          <em>{props.placeholder ?? say(control, 'none')}</em>
        </MenuItem>
      )}
      {control.choices.map(({ value, label }) => (
        <MenuItem key={value} value={value}>
          {label}
        </MenuItem>
      ))}
    </TextField>
  );
}

export function RadioGroupField<T>(props: ChoiceProps<T>): ReactElement {
  const control = useChoices(props);
  const { id, name, onBlur } = control.field.inputProps;
  return (
    <Frame control={control} labelling="group">
      <RadioGroup
        {...control.aria}
        name={name}
        aria-labelledby={control.labelId}
        value={control.chosenKeys[0] ?? ''}
        onChange={(_, key) => control.choose([key])}
        onBlur={onLeaving(onBlur)}
      >
        {control.choices.map(({ value, label }, index) => (
          <FormControlLabel
            key={value}
            {...{ value, label }}
            disabled={control.isLocked}
            control={<Radio {...(index === 0 && { id })} />}
          />
        ))}
      </RadioGroup>
    </Frame>
  );
}
