import { Field, FieldArray, Form, remove, useForm } from '@formisch/react';
import * as v from 'valibot';
import { byName, COLUMNS, MAX, MIN, shortOrMissing, TOO_LONG } from '../workload.js';

const TIMING = { validate: 'blur', revalidate: 'input' };

const text = () => v.pipe(v.string(), v.minLength(MIN, shortOrMissing), v.maxLength(MAX, TOO_LONG));
const schemaOf = (names) => v.object(byName(names, text));

const drawField = ({ props, input, errors }) => (
  <div>
    <input {...props} value={input ?? ''} />
    <span>{errors?.[0]}</span>
  </div>
);

const textField = (form, path) => (
  <Field key={path.at(-1)} of={form} path={path}>
    {drawField}
  </Field>
);

export function flatForm(names) {
  const schema = schemaOf(names);
  return function FlatForm({ values, onValid }) {
    const form = useForm({ ...TIMING, schema, initialInput: values });
    return (
      <Form of={form} onSubmit={onValid}>
        <div>{names.map((name) => textField(form, [name]))}</div>
      </Form>
    );
  };
}

export function listForm() {
  const schema = v.object({ rows: v.array(schemaOf(COLUMNS)) });
  return function ListForm({ values, onValid }) {
    const form = useForm({ ...TIMING, schema, initialInput: values });
    const row = (id, index) => <div key={id}>{COLUMNS.map((column) => textField(form, ['rows', index, column]))}</div>;
    return (
      <Form of={form} onSubmit={onValid}>
        <button type="button" onClick={() => remove(form, { path: ['rows'], at: 0 })} />
        <FieldArray of={form} path={['rows']}>
          {({ items }) => <div>{items.map(row)}</div>}
        </FieldArray>
      </Form>
    );
  };
}
