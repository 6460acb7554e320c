// The least that any library must do: React mounts uncontrolled inputs, and errors go straight into the DOM.
import { memo, useState } from 'react';
import { byName, COLUMNS, MAX, MIN, shortOrMissing, TOO_LONG } from '../workload.js';

function showError({ value, nextSibling: slot }) {
  const message = value.length < MIN ? shortOrMissing({ input: value }) : value.length > MAX ? TOO_LONG : '';
  if (slot.textContent !== message) slot.textContent = message;
  return message;
}

function CheckedForm({ onValid, children }) {
  function onSubmit(event) {
    event.preventDefault();
    const errors = [...event.target.querySelectorAll('input')].filter(showError);
    if (errors.length === 0) onValid(Object.fromEntries(new FormData(event.target)));
  }
  const recheck = ({ target }) => target.nextSibling.textContent && showError(target);
  return (
    <form noValidate onSubmit={onSubmit} onBlur={({ target }) => showError(target)} onChange={recheck}>
      {children}
    </form>
  );
}

const textField = (name, text) => (
  <div key={name}>
    <input name={name} defaultValue={text} />
    <span />
  </div>
);

export const flatForm = (names) =>
  function FlatForm({ values, onValid }) {
    return (
      <CheckedForm onValid={onValid}>
        <div>{names.map((name) => textField(name, values[name]))}</div>
      </CheckedForm>
    );
  };

const Row = memo(({ id, row }) => <div>{COLUMNS.map((column) => textField(column + id, row[column]))}</div>);

export const listForm = () =>
  function ListForm({ values, onValid }) {
    const [first, setFirst] = useState(0);
    const ids = [...values.rows.keys()].slice(first);
    const toRows = (posted) => ids.map((id) => byName(COLUMNS, (column) => posted[column + id]));
    return (
      <CheckedForm onValid={(posted) => onValid({ rows: toRows(posted) })}>
        <button type="button" onClick={() => setFirst(first + 1)} />
        <div>
          {ids.map((id) => (
            <Row key={id} id={id} row={values.rows[id]} />
          ))}
        </div>
      </CheckedForm>
    );
  };
