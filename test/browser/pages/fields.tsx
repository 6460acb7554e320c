import { FieldError, Input, Label, Select, Textarea, useField } from 'bound-form/react';
import { createContext, useContext } from 'react';

export const Binding = createContext('<Input>');

/** An error has a line of its own, so it moves all that is below it. */
const Layout = ({ label, input, error }) => (
  <div>
    {label} {input}
    <div>{error}</div>
  </div>
);

function ComponentField({ of, label, tag = 'input', ...props }) {
  const Control = { input: Input, select: Select, textarea: Textarea }[tag];
  return (
    <Layout
      label={<Label of={of}>{label}</Label>}
      input={<Control of={of} {...props} />}
      error={<FieldError of={of} />}
    />
  );
}

function HookField({ of, label, tag: Tag = 'input', type, ...props }) {
  const field = useField(of, { type: Tag === 'select' ? Tag : type });
  return (
    <Layout
      label={<label {...field.labelProps}>{label}</label>}
      input={<Tag {...field.inputProps} {...props} />}
      error={<span {...field.errorProps}>{field.error}</span>}
    />
  );
}

/** A labelled control with its error, bound in the way that the page was asked for. */
export function Field(props) {
  return useContext(Binding) === 'useField' ? <HookField {...props} /> : <ComponentField {...props} />;
}

/** Radios or checkboxes on one field. */
export const Choices = ({ of, label, type, values }) => (
  <fieldset>
    <legend>{label}</legend>
    {values.map((value) => (
      <p key={value}>
        <label>
          <Input of={of} type={type} value={value} /> {value}
        </label>
      </p>
    ))}
    <FieldError of={of} />
  </fieldset>
);

export const optionsOf = (values) => values.map((value) => <option key={value}>{value}</option>);
