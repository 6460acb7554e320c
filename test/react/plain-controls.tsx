import { FieldError, Input, Label, Select, useFieldInfo } from 'bound-form/react';

function control(kind, draw) {
  return function Control({ of, label, hint, options }) {
    const info = useFieldInfo(of);
    return (
      <div data-kind={kind} title={hint}>
        <Label of={of}>{label ?? info.label}</Label>
        {draw(of, info, options)}
        <FieldError of={of} data-testid={`${label ?? info.label} error`} />
      </div>
    );
  };
}

export const inputNamed = (kind, type) => control(kind, (of) => <Input of={of} type={type} />);

/** The least that `<Fields>` needs, written with the public API as a user would. */
export const controls = {
  TextField: inputNamed('text'),
  CheckboxField: inputNamed('checkbox', 'checkbox'),
  FileField: inputNamed('file', 'file'),
  SelectField: control('select', (of, { property, labelOfValue }, options = property.values) => (
    <Select of={of}>
      <option value="" />
      {options.map((value) => (
        <option key={value} value={value}>
          {labelOfValue(value)}
        </option>
      ))}
    </Select>
  )),
  Group: function Group({ of, label, children }) {
    const info = useFieldInfo(of);
    return (
      <fieldset>
        <legend>{label ?? info.label}</legend>
        {children}
      </fieldset>
    );
  },
  Row: ({ actions, children }) => (
    <div>
      {children}
      {actions}
    </div>
  ),
  ActionButton: ({ action, label, id, isIdle, onClick }) => (
    <button type="button" {...{ id, onClick }} aria-disabled={isIdle}>
      {action} {label}
    </button>
  ),
};
