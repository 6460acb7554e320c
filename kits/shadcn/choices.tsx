import { RadioGroup, Select } from 'radix-ui';
import { useRef, type ReactElement } from 'react';
import { classes } from './classes';
import { detached } from './detached';
import { Frame } from './frame';
import { Icon } from './icons';
import type { ChoiceProps } from './props';
import { say } from './texts';
import { useChoices } from './use-choices';
import { onLeaving } from './use-control';

/** Radix takes no option with an empty key. */
const NONE = '\u200b';

export function SelectField<T>(props: ChoiceProps<T>): ReactElement {
  const control = useChoices(props);
  const { id, ref, onBlur } = control.field.inputProps;
  // The button loses the focus to its own list, which does not leave the field.
  const isOpen = useRef(false);
  const none = control.required || !control.chosen.length ? [] : [{ value: NONE, label: say(control, 'none') }];
  return (
    <Frame control={control}>
      <Select.Root
        {...detached}
        disabled={control.isLocked}
        value={control.chosenKeys[0] ?? ''}
        // Its hidden native select reports '' for a value that arrives together with its option.
        onValueChange={(key) => key && control.choose([key])}
        onOpenChange={(open) => (isOpen.current = open)}
      >
        <Select.Trigger
          {...control.aria}
          {...{ id, ref }}
          className={classes.select}
          onBlur={() => isOpen.current || onBlur()}
        >
          <Select.Value placeholder={props.placeholder}>{control.chosen[0]?.label}</Select.Value>
          <Select.Icon className="ms-auto text-muted-foreground">
            <Icon name="open" />
          </Select.Icon>
        </Select.Trigger>
        <Select.Portal>
          <Select.Content
            position="popper"
            sideOffset={4}
            aria-labelledby={control.labelId}
            className={`${classes.popup} max-h-(--radix-select-content-available-height) min-w-(--radix-select-trigger-width)`}
          >
            <Select.Viewport className="p-1">
              {[...none, ...control.choices].map(({ value, label }) => (
                <Select.Item key={value} value={value} className={classes.option}>
                  <Select.ItemText>{label}</Select.ItemText>
                  <Select.ItemIndicator>
                    <Icon name="check" />
                  </Select.ItemIndicator>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      {control.hiddenInputs}
    </Frame>
  );
}

export function RadioGroupField<T>(props: ChoiceProps<T>): ReactElement {
  const control = useChoices(props);
  const { id, onBlur } = control.field.inputProps;
  return (
    <Frame control={control} isGroup>
      <RadioGroup.Root
        {...control.aria}
        {...detached}
        aria-labelledby={control.labelId}
        disabled={control.isLocked}
        value={control.chosenKeys[0] ?? ''}
        onValueChange={(key) => control.choose([key])}
        onBlur={onLeaving(onBlur)}
      >
        {control.choices.map(({ value, label }, index) => (
          <label key={value} className={classes.choice}>
            <RadioGroup.Item {...(index === 0 && { id })} value={value} className={classes.radio}>
              <RadioGroup.Indicator className="block size-2 rounded-full bg-primary" />
            </RadioGroup.Item>
            {label}
          </label>
        ))}
      </RadioGroup.Root>
      {control.hiddenInputs}
    </Frame>
  );
}
