// The controls that `bound-form add` writes, and rows in `memo` as docs/guides/lists.md has them.
import { useBoundForm, useFieldArray } from 'bound-form/react';
import { fromSchema } from 'bound-form/schema';
import { memo } from 'react';
import { drawGrid, drawRow, drawTable } from '../layout.jsx';
import { flatSchema, tableSchema } from '../workload.js';

const CONTROLS = { text: 'TextField', number: 'NumberField', select: 'SelectField', checkbox: 'CheckboxField' };

function drawField({ set }, parent, { name, label, kind }) {
  const Control = set[CONTROLS[kind]];
  return <Control of={parent[name]} label={label} />;
}

const formOf = ({ set: { SubmitButton } }, model, Content) =>
  function BoundForm({ values, onValid }) {
    const form = useBoundForm(model, { initial: values, onSubmit: onValid });
    return (
      <form {...form.formProps}>
        <SubmitButton form={form} />
        <Content of={form.fields} />
      </form>
    );
  };

export const flatForm = (kit, fields) =>
  formOf(kit, fromSchema(flatSchema(fields)), ({ of }) => drawGrid(fields, (field) => drawField(kit, of, field)));

export function tableForm(kit) {
  const Row = memo(({ id, field, remove }) =>
    drawRow(
      kit,
      id,
      () => remove(field),
      (column) => drawField(kit, field, column),
    ),
  );
  return formOf(kit, fromSchema(tableSchema()), function Rows({ of }) {
    const { rows, remove } = useFieldArray(of.rows);
    return drawTable(rows.map(({ key, field }) => <Row key={key} id={key} field={field} remove={remove} />));
  });
}
