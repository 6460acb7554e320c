import { list, model, nested, size } from 'bound-form';
import { FieldError, Input, useBoundForm, useFieldArray } from 'bound-form/react';
import { memo } from 'react';
import { modelOf } from '../bound-model.js';
import { COLUMNS } from '../workload.js';

const InputField = memo(({ of }) => (
  <div>
    <Input of={of} />
    <FieldError of={of} />
  </div>
));

export function flatForm(names, { TextField = InputField, domain, Flat = modelOf(names) } = {}) {
  return function FlatForm({ values, onValid }) {
    const form = useBoundForm(Flat, domain ? { domain, onSubmit: onValid } : { initial: values, onSubmit: onValid });
    return (
      <form {...form.formProps}>
        <div>
          {names.map((name) => (
            <TextField key={name} of={form.fields[name]} />
          ))}
        </div>
      </form>
    );
  };
}

export function listForm({ TextField = InputField, List = model({ rows: list(nested(modelOf(COLUMNS))) }) } = {}) {
  const Row = memo(({ of }) => (
    <div>
      {COLUMNS.map((column) => (
        <TextField key={column} of={of[column]} />
      ))}
    </div>
  ));
  return function ListForm({ values, onValid }) {
    const form = useBoundForm(List, { initial: values, onSubmit: onValid });
    const { rows, remove } = useFieldArray(form.fields.rows);
    return (
      <form {...form.formProps}>
        <button type="button" onClick={() => remove(0)} />
        <div>
          {rows.map(({ key, field }) => (
            <Row key={key} of={field} />
          ))}
        </div>
      </form>
    );
  };
}

/** For the virtual table. The list has a rule of its own, which an edit in a row runs again. */
export const tableModel = () => model({ rows: list(nested(modelOf(COLUMNS)), size({ min: 1 })) });
