// The limit: each control keeps its own value and error in `useState`, the rules are plain code, and no row renders twice.
import { memo, useLayoutEffect, useRef, useState } from 'react';
import { MAX, MIN, REQUIRED, shortOrMissing, TOO_LONG } from '../../forms/workload.js';
import { drawGrid, drawRow, drawTable } from '../layout.jsx';

function messageOf(kind, value) {
  if (kind !== 'text') return (kind === 'number' ? Number(value) >= 1 : value) ? undefined : REQUIRED;
  return value.length < MIN ? shortOrMissing({ input: value }) : value.length > MAX ? TOO_LONG : undefined;
}

/** `record` is the object to submit, and `checks` leads from each field's check to its input. */
function Field({ kit, field: { name, label, kind }, prefix, record, checks }) {
  const [value, setValue] = useState(record[name]);
  const [error, setError] = useState();
  const ref = useRef();
  const [check] = useState(() => () => {
    const message = messageOf(kind, record[name]);
    setError(message);
    return message;
  });
  useLayoutEffect(() => {
    checks.set(check, ref);
    return () => void checks.delete(check);
  }, [checks, check]);
  function onChange(next) {
    record[name] = next;
    setValue(next);
    if (error) check();
  }
  return kit.draw[kind]({ name: prefix + name, label, value, error, onChange, onBlur: check, ref });
}

const formOf = ({ Button }, Content) =>
  function StateForm({ values, onValid }) {
    const [checks] = useState(() => new Map());
    function onSubmit(event) {
      event.preventDefault();
      const [first] = [...checks.keys()].filter((check) => check());
      if (first) checks.get(first).current.focus();
      else onValid(values);
    }
    return (
      <form noValidate onSubmit={onSubmit}>
        <Button type="submit" isPrimary>
          Submit
        </Button>
        <Content {...{ values, checks }} />
      </form>
    );
  };

export const flatForm = (kit, fields) =>
  formOf(kit, ({ values, checks }) =>
    drawGrid(fields, (field) => <Field {...{ kit, field, checks }} prefix="" record={values} />),
  );

export function tableForm(kit) {
  const Row = memo(({ id, record, checks, setRows }) =>
    drawRow(
      kit,
      id,
      () => setRows((rows) => rows.filter((row) => row.id !== id)),
      (field) => <Field {...{ kit, field, record, checks }} prefix={`${id}.`} />,
    ),
  );
  return formOf(kit, function Rows({ values, checks }) {
    const [rows, setRows] = useState(() => values.rows.map((record, id) => ({ id, record })));
    useLayoutEffect(() => void (values.rows = rows.map(({ record }) => record)), [values, rows]);
    return drawTable(rows.map((row) => <Row key={row.id} {...row} {...{ checks, setRows }} />));
  });
}
