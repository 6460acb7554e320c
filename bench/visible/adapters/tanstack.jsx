// A `form.Field` around each control, and rows keyed by index, as in TanStack Form's guides to UI libraries and arrays.
import { revalidateLogic, useForm } from '@tanstack/react-form';
import { drawGrid, drawRow, drawTable } from '../layout.jsx';
import { flatSchema, tableSchema } from '../workload.js';

const validationLogic = revalidateLogic({ mode: 'blur', modeAfterSubmission: 'change' });

const drawField = ({ draw }, form, prefix, { name, label, kind }) => (
  <form.Field name={prefix + name}>
    {({ state: { value, meta }, handleChange, handleBlur }) =>
      draw[kind]({
        name: prefix + name,
        label,
        value: value ?? '',
        error: meta.isTouched ? meta.errors[0]?.message : undefined,
        onChange: handleChange,
        onBlur: handleBlur,
      })
    }
  </form.Field>
);

const formOf = ({ Button }, schema, drawContent) =>
  function TanStackForm({ values, onValid }) {
    const validators = { onDynamic: schema };
    const form = useForm({
      defaultValues: values,
      validationLogic,
      validators,
      onSubmit: ({ value }) => onValid(value),
    });
    return (
      <form noValidate onSubmit={(event) => (event.preventDefault(), form.handleSubmit())}>
        <Button type="submit" isPrimary>
          Submit
        </Button>
        {drawContent(form)}
      </form>
    );
  };

export const flatForm = (kit, fields) =>
  formOf(kit, flatSchema(fields), (form) => drawGrid(fields, (field) => drawField(kit, form, '', field)));

export const tableForm = (kit) =>
  formOf(kit, tableSchema(), (form) => (
    <form.Field name="rows" mode="array">
      {(list) =>
        drawTable(
          list.state.value.map((_, index) =>
            drawRow(
              kit,
              index,
              () => list.removeValue(index),
              (column) => drawField(kit, form, `rows[${index}].`, column),
            ),
          ),
        )
      }
    </form.Field>
  ));
