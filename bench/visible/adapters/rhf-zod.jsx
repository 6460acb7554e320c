// A `Controller` around each control, as the guides of react-hook-form and of shadcn/ui bind a kit.
import { zodResolver } from '@hookform/resolvers/zod';
import { Controller, useFieldArray, useForm } from 'react-hook-form';
import { drawGrid, drawRow, drawTable } from '../layout.jsx';
import { flatSchema, tableSchema } from '../workload.js';

const drawField = ({ draw }, control, prefix, { name, label, kind }) => (
  <Controller
    name={prefix + name}
    control={control}
    render={({ field, fieldState }) => draw[kind]({ ...field, label, error: fieldState.error?.message })}
  />
);

function formOf({ Button }, schema, Content) {
  const resolver = zodResolver(schema);
  return function HookForm({ values, onValid }) {
    const { handleSubmit, control } = useForm({ mode: 'onBlur', defaultValues: values, resolver });
    return (
      <form noValidate onSubmit={handleSubmit(onValid)}>
        <Button type="submit" isPrimary>
          Submit
        </Button>
        <Content control={control} />
      </form>
    );
  };
}

export const flatForm = (kit, fields) =>
  formOf(kit, flatSchema(fields), ({ control }) => drawGrid(fields, (field) => drawField(kit, control, '', field)));

export const tableForm = (kit) =>
  formOf(kit, tableSchema(), function Rows({ control }) {
    const { fields, remove } = useFieldArray({ control, name: 'rows' });
    return drawTable(
      fields.map(({ id }, index) =>
        drawRow(
          kit,
          id,
          () => remove(index),
          (column) => drawField(kit, control, `rows.${index}.`, column),
        ),
      ),
    );
  });
