import { boolean, check, integer, min, model, notNull, string } from 'bound-form';
import { useActionState } from 'react';
import { Field, optionsOf } from './fields.js';
import { record, useProbedForm } from './probe.js';

const isFree = (name) => new Promise((resolve) => setTimeout(resolve, 20, name !== 'root'));

const Member = model({
  age: integer(notNull(), min(18)),
  name: string(check('Free', isFree, { async: true, message: 'is taken' })),
  agreed: boolean(),
  seats: integer(),
});

export function ActionForm({ options }) {
  const form = useProbedForm(Member, { ...options, onSubmit: undefined });
  const [runs, action] = useActionState(async (before, data) => {
    record(Object.fromEntries(data));
    return before + 1;
  }, 0);
  const { age, name, agreed, seats } = form.fields;
  return (
    <form {...form.formProps} action={action}>
      <Field of={age} label="Age" />
      <Field of={name} label="Name" />
      <Field of={agreed} label="Agreed" type="checkbox" />
      <Field of={seats} label="Seats" tag="select">
        {optionsOf(['', '2', '3'])}
      </Field>
      <button>Save</button> <button type="reset">Cancel</button>
      <output id="runs">{runs}</output>
    </form>
  );
}
