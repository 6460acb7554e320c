import { Checkbox, Switch } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { classes } from './classes';
import { detached } from './detached';
import { ToggleFrame } from './frame';
import { Icon } from './icons';
import type { FieldProps } from './props';
import { useControl } from './use-control';

interface ToggleProps extends FieldProps<boolean> {
  readonly Root: typeof Checkbox.Root | typeof Switch.Root;
  readonly className: string;
  readonly children: ReactNode;
}

function Toggle({ Root, className, children, ...props }: ToggleProps): ReactElement {
  const control = useControl(props, 'checkbox');
  const { id, name, ref, onBlur, checked = false } = control.field.inputProps;
  return (
    <ToggleFrame control={control}>
      <Root
        {...control.aria}
        {...detached}
        {...{ id, ref, onBlur, checked, className }}
        asChild
        disabled={control.isLocked}
        onCheckedChange={(state: unknown) => control.field.setValue(state === true)}
      >
        {/* A switch goes by its own prop, and a checkbox by the attribute of its button. */}
        <button {...detached}>{children}</button>
      </Root>
      {checked && <input type="hidden" name={name} value="true" disabled={control.disabled} />}
    </ToggleFrame>
  );
}

export function CheckboxField(props: FieldProps<boolean>): ReactElement {
  return (
    <Toggle {...props} Root={Checkbox.Root} className={classes.checkbox}>
      <Checkbox.Indicator>
        <Icon name="check" />
      </Checkbox.Indicator>
    </Toggle>
  );
}

export function SwitchField(props: FieldProps<boolean>): ReactElement {
  return (
    <Toggle {...props} Root={Switch.Root} className={classes.switch}>
      <Switch.Thumb className={classes.thumb} />
    </Toggle>
  );
}
