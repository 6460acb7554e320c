// With FormProvider and useField, each field has a subscription of its own. ARIA is off, as the other peers set none.
import { FormProvider, getFormProps, getInputProps, useField, useForm } from '@conform-to/react';
import { parseWithZod } from '@conform-to/zod/v4';
import { memo } from 'react';
import { COLUMNS } from '../workload.js';
import { flatSchema, listSchema } from '../zod-schema.js';

const TextField = memo(function TextField({ name }) {
  const [field] = useField(name);
  const { key, ...inputProps } = getInputProps(field, { type: 'text', ariaAttributes: false });
  return (
    <div>
      <input key={key} {...inputProps} />
      <span>{field.errors?.[0]}</span>
    </div>
  );
});

const formOf = (schema, drawContent) =>
  function ConformForm({ values, onValid }) {
    const [form, fields] = useForm({
      defaultValue: values,
      onValidate: ({ formData }) => parseWithZod(formData, { schema }),
      onSubmit: (event, { submission }) => (event.preventDefault(), onValid(submission.value)),
      shouldValidate: 'onBlur',
      shouldRevalidate: 'onInput',
    });
    return (
      <FormProvider context={form.context}>
        <form {...getFormProps(form, { ariaAttributes: false })}>{drawContent(form, fields)}</form>
      </FormProvider>
    );
  };

export const flatForm = (names) =>
  formOf(flatSchema(names), () => (
    <div>
      {names.map((name) => (
        <TextField key={name} name={name} />
      ))}
    </div>
  ));

const row = ({ key, name }) => (
  <div key={key}>
    {COLUMNS.map((column) => (
      <TextField key={column} name={`${name}.${column}`} />
    ))}
  </div>
);

export const listForm = () =>
  formOf(listSchema(), (form, { rows }) => (
    <>
      <button {...form.remove.getButtonProps({ name: rows.name, index: 0 })} />
      <div>{rows.getFieldList().map(row)}</div>
    </>
  ));
