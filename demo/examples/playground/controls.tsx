// A set of controls in the gallery's own styles. `bound-form add` writes a
// fuller one for a UI kit.
import {
  FieldError,
  Label,
  Select,
  useFieldInfo,
  type ControlProps,
  type Controls,
} from 'bound-form/react';
import { useId, type ReactElement, type ReactNode } from 'react';
import { TextField } from '../text-field.js';

const inputOfType = (type: string) =>
  function Control({ of, label, hint }: ControlProps) {
    const info = useFieldInfo(of);
    const multiple = !!info.property.element;
    return (
      <TextField
        {...{ of, type, hint, multiple }}
        label={label ?? info.label}
      />
    );
  };

function SelectField(
  props: ControlProps & { options?: readonly string[] },
): ReactElement {
  const { of, hint } = props;
  const info = useFieldInfo(of);
  const label = props.label ?? info.label;
  const options = props.options ?? (info.property.values as string[]);
  const hintId = useId();
  return (
    <div className="field">
      <Label of={of}>{label}</Label>
      <Select of={of} label={label} aria-describedby={hintId}>
        <option value="">Choose…</option>
        {options.map((value) => (
          <option key={value} value={`${value}`}>
            {info.labelOfValue(value)}
          </option>
        ))}
      </Select>
      <small id={hintId}>{hint}</small>
      <FieldError of={of} className="error" />
    </div>
  );
}

function Group(props: ControlProps & { children: ReactNode }): ReactElement {
  const info = useFieldInfo(props.of);
  return (
    <fieldset className="nested">
      <legend>{props.label ?? info.label}</legend>
      <small>{props.hint}</small>
      {props.children}
      <FieldError of={props.of} className="error" />
    </fieldset>
  );
}

const ACTIONS = {
  add: ['Add to {}'],
  fillIn: ['Fill in {}'],
  remove: ['Remove {}', '✕'],
  moveUp: ['Move {} up', '↑'],
  moveDown: ['Move {} down', '↓'],
} as const;

export const controls: Controls = {
  TextField: inputOfType('text'),
  PasswordField: inputOfType('password'),
  CheckboxField: inputOfType('checkbox'),
  FileField: inputOfType('file'),
  SelectField,
  Group,
  Row: ({ actions, children }) => (
    <>
      {children}
      <div className="actions row-actions">{actions}</div>
    </>
  ),
  ActionButton({ action, label, id, isIdle, onClick }) {
    const [template, sign] = ACTIONS[action];
    const text = template.replace('{}', () => label);
    return (
      <button
        type="button"
        {...{ id, onClick }}
        aria-label={text}
        aria-disabled={isIdle}
      >
        {sign ?? text}
      </button>
    );
  },
};
