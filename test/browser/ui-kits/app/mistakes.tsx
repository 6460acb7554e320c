// Only compiled. Each control refuses a field of the wrong type.
import type { Infer } from 'bound-form';
import { Fields, Input, type FieldRef } from 'bound-form/react';
import type { ComponentProps } from 'react';
import * as kit from './form';
import { speakers, type Talk } from './models';

declare const fields: FieldRef<Infer<typeof Talk>>;
declare const Toned: (props: ComponentProps<'input'> & { tone: 'calm' }) => null;

export const fitting = [
  <Input of={fields.title} as={Toned} tone="calm" />,
  <kit.SelectField of={fields.seats} options={[10, 20]} />,
  <kit.MultiSelectField of={fields.languages} options={['GERMAN']} labelOf={(each) => each.toLowerCase()} />,
  <Fields
    of={fields}
    controls={kit.controls}
    byType={{ boolean: kit.SwitchField, enum: kit.RadioGroupField }}
    byPath={{
      tags: kit.TagsField,
      summary: kit.TextareaField,
      fee: (props) => <kit.MoneyField {...props} currency="EUR" />,
    }}
  />,
];

export const wrong = [
  // @ts-expect-error wrong type
  <Input of={fields.title} as={Toned} tone="loud" />,
  // @ts-expect-error wrong type
  <kit.TextField of={fields.seats} />,
  // @ts-expect-error wrong type
  <kit.PasswordField of={fields.seats} />,
  // @ts-expect-error wrong type
  <kit.TextareaField of={fields.tags} />,
  // @ts-expect-error wrong type
  <kit.NumberField of={fields.terms} />,
  // @ts-expect-error wrong type
  <kit.MoneyField of={fields.slides} currency="EUR" />,
  // @ts-expect-error wrong type
  <kit.DateField of={fields.seats} />,
  // @ts-expect-error wrong type
  <kit.TimeField of={fields.seats} />,
  // @ts-expect-error wrong type
  <kit.CheckboxField of={fields.title} />,
  // @ts-expect-error wrong type
  <kit.SwitchField of={fields.title} />,
  // @ts-expect-error wrong type
  <kit.SelectField of={fields.room} options={['ATTIC']} />,
  // @ts-expect-error wrong type
  <kit.RadioGroupField of={fields.seats} options={['1']} />,
  // @ts-expect-error wrong type
  <kit.MultiSelectField of={fields.room} />,
  // @ts-expect-error wrong type
  <kit.AutocompleteField of={fields.title} options={speakers} />,
  // @ts-expect-error wrong type
  <kit.TagsField of={fields.title} />,
  // @ts-expect-error wrong type
  <kit.FileField of={fields.title} />,
];
