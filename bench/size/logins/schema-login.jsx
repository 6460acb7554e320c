import { FieldError, Input, useBoundForm } from 'bound-form/react';
import { fromSchema } from 'bound-form/schema';

export function schemaLogin(schema) {
  const Credentials = fromSchema(schema);
  return function Login({ onSubmit }) {
    const form = useBoundForm(Credentials, { onSubmit });
    return (
      <form {...form.formProps}>
        <Input of={form.fields.email} type="email" />
        <FieldError of={form.fields.email} />
        <Input of={form.fields.password} type="password" />
        <FieldError of={form.fields.password} />
        <button>Log in</button>
      </form>
    );
  };
}
