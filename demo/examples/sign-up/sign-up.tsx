import { check, model, readServerErrors, string } from 'bound-form';
import { Inspector } from 'bound-form/inspector';
import {
  ErrorSummary,
  useBoundForm,
  useBoundState,
  useField,
  type Field,
} from 'bound-form/react';
import { useState, type ReactElement } from 'react';
import { TextField } from '../text-field.js';
import { Account } from './account.js';

// It is asked only once the name has passed its other constraints.
const free = check(
  'Free',
  async (name: string, { signal }) => {
    const query = new URLSearchParams({ name });
    const response = await fetch(`/api/accounts?${query}`, { signal });
    if (!response.ok) throw new Error(response.statusText);
    return (await response.json()).free;
  },
  { async: true, message: 'is taken' },
);

const NewAccount = model({ userName: string(free) }, { extends: Account });

export function SignUp(): ReactElement {
  const [welcome, setWelcome] = useState('');
  const form = useBoundForm(NewAccount, {
    async onSubmit(account, { form, signal }) {
      setWelcome('');
      const body = new FormData();
      for (const [name, value] of Object.entries(account)) {
        if (value) body.set(name, value);
      }
      const response = await fetch('/api/accounts', {
        method: 'POST',
        body,
        signal,
      });
      const reply = await response.text();
      if (response.ok) setWelcome(reply);
      else form.setErrors(readServerErrors(reply, Account));
    },
  });
  const submitting = useBoundState(form, (state) => state.submitting);
  const failed = useBoundState(form, (state) => !!state.submitError);
  const { userName, email, password, picture } = form.fields;

  return (
    <form {...form.formProps}>
      <ErrorSummary form={form} className="summary" />
      <TextField
        of={userName}
        label="User name"
        hint={<NameHint of={userName} />}
      />
      <TextField of={email} label="Email" type="email" />
      <TextField
        of={password}
        label="Password"
        type="password"
        autoComplete="new-password"
      />
      <TextField
        of={picture}
        label="Picture (optional)"
        type="file"
        hint="PNG or JPEG, up to 1 MB"
      />
      <button>{submitting ? 'Signing up…' : 'Sign up'}</button>
      <p role="alert" className="error">
        {failed && 'The server did not answer. Try again.'}
      </p>
      <output>{welcome}</output>
      <Inspector form={form} />
    </form>
  );
}

function NameHint({ of }: { of: Field<string> }): string {
  return useField(of).validating ? 'Checking…' : 'Others will see this name';
}
