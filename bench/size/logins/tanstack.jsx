import { useForm } from '@tanstack/react-form';
import { Credentials } from './zod-credentials.js';

const drawField = ({ name, state, handleChange, handleBlur }) => (
  <div>
    <input type={name} value={state.value} onChange={({ target }) => handleChange(target.value)} onBlur={handleBlur} />
    <span>{state.meta.errors[0]?.message}</span>
  </div>
);

export function Login({ onSubmit }) {
  const form = useForm({ onSubmit, validators: { onChange: Credentials }, defaultValues: { email: '', password: '' } });
  return (
    <form onSubmit={(event) => (event.preventDefault(), form.handleSubmit())}>
      <form.Field name="email">{drawField}</form.Field>
      <form.Field name="password">{drawField}</form.Field>
      <button>Log in</button>
    </form>
  );
}
