import { model, notNull, pattern, size, string } from 'bound-form';
import { Inspector } from 'bound-form/inspector';
import {
  ErrorSummary,
  FieldError,
  Input,
  Label,
  useBoundForm,
} from 'bound-form/react';
import { useState, type ReactElement } from 'react';

const Credentials = model({
  userName: string(
    notNull({ message: 'is required' }),
    size({ max: 10, message: 'must have at most {max} letters' }),
    pattern(/\p{L}*/u, { message: 'must have letters only' }),
  ),
  password: string(
    notNull({ message: 'is required' }),
    size({ min: 5, max: 30, message: 'must have {min} to {max} characters' }),
  ),
});

export function Login(): ReactElement {
  const [welcome, setWelcome] = useState('');
  const form = useBoundForm(Credentials, {
    onSubmit: ({ userName }) => setWelcome(`Welcome, ${userName}.`),
  });
  const { userName, password } = form.fields;

  return (
    <form {...form.formProps}>
      <ErrorSummary form={form} className="summary" />
      <div className="field">
        <Label of={userName}>User name</Label>
        <Input of={userName} autoComplete="username" />
        <FieldError of={userName} className="error" />
      </div>
      <div className="field">
        <Label of={password}>Password</Label>
        <Input of={password} type="password" autoComplete="current-password" />
        <FieldError of={password} className="error" />
      </div>
      <button>Log in</button>
      <output>{welcome}</output>
      <Inspector form={form} />
    </form>
  );
}
