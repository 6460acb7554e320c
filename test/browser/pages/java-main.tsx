import { BoundFormProvider } from 'bound-form/react';
import { Customer, messages } from 'generated-models';
import { Field } from './fields.js';
import { mount } from './mount.js';
import { useProbedForm } from './probe.js';

function CustomerForm() {
  const form = useProbedForm(Customer, {});
  return (
    <form {...form.formProps}>
      <Field of={form.fields.name} label="Name" />
      <Field of={form.fields.creditLimit} label="Credit limit" />
      <button>Save</button>
    </form>
  );
}

mount(
  <BoundFormProvider messages={messages}>
    <CustomerForm />
  </BoundFormProvider>,
);
