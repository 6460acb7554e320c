import { email, model, notNull, size, string } from 'bound-form';
import { FieldError, Input, useBoundForm } from 'bound-form/react';

const Credentials = model({
  email: string(notNull(), email()),
  password: string(notNull(), size({ min: 8 })),
});

export function Login({ onSubmit }) {
  const form = useBoundForm(Credentials, { onSubmit });
  return (
    <form {...form.formProps}>
      <div>
        <Input of={form.fields.email} type="email" />
        <FieldError of={form.fields.email} />
      </div>
      <div>
        <Input of={form.fields.password} type="password" />
        <FieldError of={form.fields.password} />
      </div>
      <button>Log in</button>
    </form>
  );
}
