import * as v from 'valibot';
import { z } from 'zod';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { useForm } from 'react-hook-form';
import * as b from 'bound-form';
import { boolean, date, decimal, integer, list, model, notNull, size, string } from 'bound-form';
import { same } from './same.js';

// A constraint fits only its kinds of property, even where two kinds hold the same type.
// error at `size({ max: 1 })`: decimal
decimal(size({ max: 1 }));
// error at `b.email()`: date
date(b.email());
// error at `b.min(1)`: string
string(b.min(1));
// error at `b.past()`: string
string(b.past());
// error at `b.notBlank()`
integer(b.notBlank());
// error at `b.assertTrue()`
string(b.assertTrue());
// error at `b.pattern(/a/)`
list(string(), b.pattern(/a/));
// error at `b.fileSize({ max: 1 })`
boolean(b.fileSize({ max: 1 }));
// error at `b.compose('Zip', [notNull(), size({ max: 5 })])`
decimal(b.compose('Zip', [notNull(), size({ max: 5 })]));
// error at `b.convertWith(b.integerConverter())`
string(b.convertWith(b.integerConverter()));
// error at `size({ max: 1 })`
model({ a: string() }, { constraints: [size({ max: 1 })] });

// The attributes of your own constraint are required unless they have a default.
const between = b.defineConstraint({
  constraint: 'Between',
  attributes: ['from', 'to'],
  defaults: { from: 0 },
  checker:
    ({ from, to }: { from: number; to: number }) =>
    (value: number) =>
      value >= from && value <= to,
});
integer(between({ to: 5 }), between({ from: 1, to: 5, message: 'm' }));
// error at `{ from: 1 }`: 'to' is missing
between({ from: 1 });
// error at `between({ to: 5 })`
string(between({ to: 5 }));
const even = b.defineConstraint({ constraint: 'Even', checker: () => (value: number) => value % 2 === 0 });
integer(even(), even({ message: ({ validatedValue }) => `${validatedValue}` }));
// error at `'stpe'`: "step"
b.defineConstraint({ constraint: 'A', attributes: ['stpe'], checker: (spec: { step: 1 }) => () => !spec });

// `when` needs the type of its object.
notNull({ when: (order: { paid: boolean }) => order.paid });
// error at `paid`: does not exist
size({ max: 1, when: (order) => order.paid });

// Standard Schema, both ways.
string(b.schema(z.string().min(1)), b.schema(v.pipe(v.string(), v.email())));
const Login = model({ name: string(notNull()), age: integer() });
export function useLogin(): void {
  const form = useForm({ resolver: standardSchemaResolver(b.toStandardSchema(Login)) });
  form.handleSubmit((login) => same<{ name: string; age: number | null }>()(login));
}
