// react-hook-form at its fastest: inputs are registered, and each field subscribes to its own error alone.
import { memo } from 'react';
import { get, useFieldArray, useForm, useFormState } from 'react-hook-form';
import { COLUMNS } from './workload.js';

const TextField = memo(function TextField({ name, rules, control, register }) {
  const { errors } = useFormState({ control, name, exact: true });
  return (
    <div>
      <input {...register(name, rules)} />
      <span>{get(errors, name)?.message}</span>
    </div>
  );
});

/** Takes either `rules` by field name, or a `resolver`. */
export const flatHookForm = (names, { rules, resolver }) =>
  function FlatForm({ values, onValid }) {
    const { handleSubmit, control, register } = useForm({ mode: 'onBlur', defaultValues: values, resolver });
    return (
      <form noValidate onSubmit={handleSubmit(onValid)}>
        <div>
          {names.map((name) => (
            <TextField key={name} name={name} rules={rules?.[name]} control={control} register={register} />
          ))}
        </div>
      </form>
    );
  };

/** Takes either `rules` by column, or a `resolver`. */
export const listHookForm = ({ rules, resolver }) =>
  function ListForm({ values, onValid }) {
    const { handleSubmit, control, register } = useForm({ mode: 'onBlur', defaultValues: values, resolver });
    const { fields, remove } = useFieldArray({ control, name: 'rows' });
    const cell = (index, column) => (
      <TextField
        key={column}
        name={`rows.${index}.${column}`}
        rules={rules?.[column]}
        control={control}
        register={register}
      />
    );
    return (
      <form noValidate onSubmit={handleSubmit(onValid)}>
        <button type="button" onClick={() => remove(0)} />
        <div>
          {fields.map(({ id }, index) => (
            <div key={id}>{COLUMNS.map((column) => cell(index, column))}</div>
          ))}
        </div>
      </form>
    );
  };
