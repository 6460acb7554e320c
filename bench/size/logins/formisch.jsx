import { Field, Form, useForm } from '@formisch/react';
import { Credentials } from './valibot-credentials.js';

const drawField =
  (type) =>
  ({ props, input, errors }) => (
    <div>
      <input {...props} type={type} value={input} />
      <span>{errors?.[0]}</span>
    </div>
  );

export function Login({ onSubmit }) {
  const form = useForm({ schema: Credentials });
  return (
    <Form of={form} onSubmit={onSubmit}>
      <Field of={form} path={['email']}>
        {drawField('email')}
      </Field>
      <Field of={form} path={['password']}>
        {drawField('password')}
      </Field>
      <button>Log in</button>
    </Form>
  );
}
