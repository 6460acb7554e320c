import { check, defineConstraint, integer, model, notNull, size, string, validate } from 'bound-form';
import { Input, useBoundForm, useFieldArray } from 'bound-form/react';

const User = model({ userName: string() });

export function Mistakes() {
  const form = useBoundForm(User);
  // error at `username`: Did you mean 'userName'?
  const misspelt = <Input of={form.fields.username} />;
  // error at `of`: Type 'string' is not assignable to type 'Field<
  const named = <Input of="userName" />;
  // error at `domain`: is not assignable to type 'Domain<
  useBoundForm(User, { domain: { userName: 'ann' } as { userName: string } });
  // error at `form.fields.userName`: readonly unknown[] | ReadonlySet
  useFieldArray(form.fields.userName);
  return [misspelt, named];
}

// error at `size({ max: 3 })`: integer
integer(size({ max: 3 }));
// error at `notNull`
string(notNull);
// error at `string`
model({ userName: string });
// error at `user`: Property<unknown>
model({ user: User });
// error at `'Create'`: Type 'string' is not assignable to type 'Group'
validate(User, {}, { groups: ['Create'] });
// error at `'Create'`: Type 'string' is not assignable to type 'Group'
size({ max: 3, groups: ['Create'] });
// error at `name.length > 1 || 'is short'`: is not assignable to type 'boolean
string(check('Long', (name) => name.length > 1 || 'is short'));
// error at `{ constraint: 'Step', checker: (spec: { step: 1 }) => () => !spec }`: 'attributes' is missing
defineConstraint({ constraint: 'Step', checker: (spec: { step: 1 }) => () => !spec });
