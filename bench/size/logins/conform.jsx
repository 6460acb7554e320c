import { getFormProps, getInputProps, useForm } from '@conform-to/react';
import { parseWithZod } from '@conform-to/zod/v4';
import { Credentials } from './zod-credentials.js';

const onValidate = ({ formData }) => parseWithZod(formData, { schema: Credentials });

export function Login({ onSubmit }) {
  const [form, { email, password }] = useForm({ onValidate, onSubmit });
  return (
    <form {...getFormProps(form)}>
      <input {...getInputProps(email, { type: 'email' })} />
      <span>{email.errors}</span>
      <input {...getInputProps(password, { type: 'password' })} />
      <span>{password.errors}</span>
      <button>Log in</button>
    </form>
  );
}
