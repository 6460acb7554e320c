import { integer, min, model, notNull, size, string } from 'bound-form';
import { FieldError, Input, Label, useBoundForm } from 'bound-form/react';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

const SignUp = model({ userName: string(notNull(), size({ max: 10 })), age: integer(notNull(), min(18)) });

// @ts-expect-error -- so the package's types are found, and are not `any`
integer(size({ max: 10 }));

function SignUpForm() {
  const [greeting, setGreeting] = useState('');
  const form = useBoundForm(SignUp, { onSubmit: (user) => setGreeting(`${user.userName} turns ${user.age + 1}`) });
  const { userName, age } = form.fields;
  return (
    <form {...form.formProps}>
      <Label of={userName}>User name</Label> <Input of={userName} /> <FieldError of={userName} />
      <Label of={age}>Age</Label> <Input of={age} /> <FieldError of={age} />
      <button>Sign up</button>
      <output id="greeting">{greeting}</output>
    </form>
  );
}

createRoot(document.getElementById('root')!).render(<SignUpForm />);
