import { Input, useBoundForm } from 'bound-form/react';
import { messages, SignUp } from './models';

export function SignUpForm() {
  const form = useBoundForm(SignUp, { messages, onSubmit: ({ age }) => void age.toFixed() });
  // @ts-expect-error -- the fields are known
  void form.fields.email;
  return <Input of={form.fields.age} />;
}
