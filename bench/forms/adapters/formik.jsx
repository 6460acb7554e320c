// FastField is what Formik recommends for large forms.
import { FastField, FieldArray, Form, Formik } from 'formik';
import { useState } from 'react';
import { array, object, string } from 'yup';
import { byName, COLUMNS, MAX, MIN, REQUIRED, TOO_LONG, TOO_SHORT } from '../workload.js';

const text = () => string().required(REQUIRED).min(MIN, TOO_SHORT).max(MAX, TOO_LONG);
const schemaOf = (names) => object(byName(names, text));

const drawField = ({ field, meta: { touched, error } }) => (
  <div>
    <input {...field} />
    <span>{touched ? error : null}</span>
  </div>
);

const textField = (name) => (
  <FastField key={name} name={name}>
    {drawField}
  </FastField>
);

/** Like the other peers, it checks at each keystroke only once a submit has been tried. */
const formOf = (schema, content) =>
  function FormikForm({ values, onValid }) {
    const [wasTried, setTried] = useState(false);
    return (
      <Formik
        initialValues={values}
        validationSchema={schema}
        validateOnChange={wasTried}
        onSubmit={async (value) => onValid(value)}
      >
        <Form noValidate onSubmitCapture={() => setTried(true)}>
          {content}
        </Form>
      </Formik>
    );
  };

export const flatForm = (names) => formOf(schemaOf(names), <div>{names.map(textField)}</div>);

const row = (_, index) => <div key={index}>{COLUMNS.map((column) => textField(`rows.${index}.${column}`))}</div>;

export const listForm = () =>
  formOf(
    object({ rows: array(schemaOf(COLUMNS)) }),
    <FieldArray name="rows" validateOnChange={false}>
      {(list) => (
        <>
          <button type="button" onClick={() => list.remove(0)} />
          <div>{list.form.values.rows.map(row)}</div>
        </>
      )}
    </FieldArray>,
  );
