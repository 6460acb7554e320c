import { useForm } from 'react-hook-form';

export const hookLogin = ({ resolver, rules = {} }) =>
  function Login({ onSubmit }) {
    const form = useForm({ resolver });
    const { errors } = form.formState;
    return (
      <form onSubmit={form.handleSubmit(onSubmit)}>
        <input type="email" {...form.register('email', rules.email)} />
        <span>{errors.email?.message}</span>
        <input type="password" {...form.register('password', rules.password)} />
        <span>{errors.password?.message}</span>
        <button>Log in</button>
      </form>
    );
  };
