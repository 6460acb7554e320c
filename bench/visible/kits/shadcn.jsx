// Native inputs and Radix with the classes of the set, for the contenders that do not use the set itself.
import { Checkbox, Select } from 'radix-ui';
import { classes } from '../../dist/sets/shadcn/classes';
import { Icon } from '../../dist/sets/shadcn/icons';
import '../../dist/sets/tailwind.css';
import { OPTIONS } from '../workload.js';

export { Button, IconButton } from '../../dist/sets/shadcn/buttons';
export * as set from '../../dist/sets/shadcn';
export { Icon };

const mark = <span className={classes.mark}> *</span>;

const drawError = (error) =>
  error && (
    <span role="alert" className={classes.error}>
      {error}
    </span>
  );

const drawFrame = ({ name, label, error }, control) => (
  <div className={classes.field}>
    <label htmlFor={name} className={classes.label}>
      {label}
      {mark}
    </label>
    {control}
    {drawError(error)}
  </div>
);

const focusable = ({ name, error, onBlur, ref }) => ({ id: name, 'aria-invalid': !!error, onBlur, ref });

const drawText = (props) =>
  drawFrame(
    props,
    <div className={classes.box}>
      <input
        {...focusable(props)}
        name={props.name}
        value={props.value}
        className={classes.input}
        onChange={({ target }) => props.onChange(target.value)}
      />
    </div>,
  );

const drawSelect = (props) =>
  drawFrame(
    props,
    <Select.Root name={props.name} value={props.value} onValueChange={props.onChange}>
      <Select.Trigger {...focusable(props)} className={classes.select}>
        <Select.Value />
        <Select.Icon>
          <Icon name="open" />
        </Select.Icon>
      </Select.Trigger>
      <Select.Portal>
        <Select.Content position="popper" className={classes.popup}>
          <Select.Viewport>
            {OPTIONS.map((option) => (
              <Select.Item key={option} value={option} className={classes.option}>
                <Select.ItemText>{option}</Select.ItemText>
                <Select.ItemIndicator>
                  <Icon name="check" />
                </Select.ItemIndicator>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>,
  );

const drawCheckbox = (props) => (
  <div className={classes.field}>
    <label className={classes.choice}>
      <Checkbox.Root
        {...focusable(props)}
        name={props.name}
        checked={props.value}
        className={classes.checkbox}
        onCheckedChange={props.onChange}
      >
        <Checkbox.Indicator>
          <Icon name="check" />
        </Checkbox.Indicator>
      </Checkbox.Root>
      <span>
        {props.label}
        {mark}
      </span>
    </label>
    {drawError(props.error)}
  </div>
);

/** As in mui.jsx. */
export const draw = { text: drawText, number: drawText, select: drawSelect, checkbox: drawCheckbox };
