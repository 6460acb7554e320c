// Rows are keyed by index, as in TanStack Form's guide to arrays.
import { revalidateLogic, useForm } from '@tanstack/react-form';
import { COLUMNS } from '../workload.js';
import { flatSchema, listSchema } from '../zod-schema.js';

const validationLogic = revalidateLogic({ mode: 'blur', modeAfterSubmission: 'change' });

const drawField = ({ name, state, handleChange, handleBlur }) => (
  <div>
    <input
      name={name}
      value={state.value ?? ''}
      onChange={({ target }) => handleChange(target.value)}
      onBlur={handleBlur}
    />
    <span>{state.meta.errors[0]?.message}</span>
  </div>
);

const textField = (form, name) => (
  <form.Field key={name} name={name}>
    {drawField}
  </form.Field>
);

const formOf = (schema, drawContent) =>
  function TanStackForm({ values, onValid }) {
    const form = useForm({
      defaultValues: values,
      validationLogic,
      validators: { onDynamic: schema },
      onSubmit: ({ value }) => onValid(value),
    });
    return (
      <form noValidate onSubmit={(event) => (event.preventDefault(), form.handleSubmit())}>
        {drawContent(form)}
      </form>
    );
  };

export const flatForm = (names) =>
  formOf(flatSchema(names), (form) => <div>{names.map((name) => textField(form, name))}</div>);

const row = (form, index) => (
  <div key={index}>{COLUMNS.map((column) => textField(form, `rows[${index}].${column}`))}</div>
);

export const listForm = () =>
  formOf(listSchema(), (form) => (
    <form.Field name="rows" mode="array">
      {(list) => (
        <>
          <button type="button" onClick={() => list.removeValue(0)} />
          <div>{list.state.value.map((_, index) => row(form, index))}</div>
        </>
      )}
    </form.Field>
  ));
