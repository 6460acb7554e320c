import {
  check,
  constraint,
  createRegistry,
  date,
  defineConstraint,
  integer,
  min,
  model,
  notNull,
  pattern,
  size,
  string,
} from 'bound-form';
import { ErrorSummary, FieldError, Input, Label, useBoundForm } from 'bound-form/react';

declare function save(user: { userName: string; age: number }): Promise<void>;
declare function isFree(name: string, signal: AbortSignal): Promise<boolean>;

const SignUp = model({
  userName: string(notNull(), size({ max: 10 }), pattern(/[a-zA-Z]*/)),
  age: integer(notNull(), min(18)),
});

export function SignUpForm() {
  const form = useBoundForm(SignUp, { onSubmit: (user) => save(user) });
  const { userName, age } = form.fields;
  return (
    <form {...form.formProps}>
      <ErrorSummary form={form} />
      <Label of={userName}>User name</Label> <Input of={userName} /> <FieldError of={userName} />
      <Label of={age}>Age</Label> <Input of={age} /> <FieldError of={age} />
      <button>Sign up</button>
    </form>
  );
}

const multipleOf = defineConstraint({
  constraint: 'MultipleOf',
  attributes: ['step'],
  message: 'must be a multiple of {step}',
  checker:
    ({ step }: { step: number }) =>
    (value: number) =>
      value % step === 0,
});
integer(multipleOf({ step: 5 }));

string(constraint('Sku', { prefix: 'A' }));
createRegistry().register({
  constraint: 'Sku',
  attributes: ['prefix'],
  defaults: { prefix: 'S' },
  checker:
    ({ prefix }: { prefix: string }) =>
    (value: string) =>
      value.startsWith(prefix),
});

string(check('Free', (name, { signal }) => isFree(name, signal), { async: true, message: 'is taken' }));
model(
  { start: date(), end: date() },
  {
    constraints: [
      check('Period', (p) => !p.start || !p.end || p.start <= p.end, {
        path: 'end',
        message: 'must not be before the start',
      }),
    ],
  },
);
