import {
  assertTrue,
  boolean,
  date,
  decimal,
  enumOf,
  file,
  fileSize,
  fileType,
  integer,
  list,
  model,
  notBlank,
  notEmpty,
  notNull,
  string,
} from 'bound-form';
import { ErrorSummary, FieldError, Input, Label, Select } from 'bound-form/react';
import { Choices, Field, optionsOf } from './fields.js';
import { useProbedForm } from './probe.js';

const Controls = model({
  name: string(notBlank()),
  price: decimal(notNull()),
  due: date(notNull()),
  notes: string(notBlank()),
  agreed: boolean(assertTrue()),
  seats: integer(notNull()),
  member: boolean(notNull()),
  days: list(integer(), notEmpty()),
  colours: list(enumOf(['red', 'green', 'blue']), notEmpty()),
  count: integer(notNull()),
  day: date(notNull()),
  photo: file(notNull()),
});

export function ControlsForm({ options }) {
  const form = useProbedForm(Controls, options);
  const { name, price, due, notes, agreed, seats, member, days, colours, count, day, photo } = form.fields;
  return (
    <form {...form.formProps}>
      <ErrorSummary form={form} />
      <Field of={name} label="Name" />
      <Field of={price} label="Price" />
      <Field of={due} label="Due" />
      <Field of={notes} label="Notes" tag="textarea" />
      <Field of={agreed} label="Agreed" type="checkbox" />
      <Field of={seats} label="Seats" tag="select">
        {optionsOf(['', '2', '3', '4'])}
      </Field>
      <Choices of={member} label="Member" type="radio" values={['true', 'false']} />
      <Choices of={days} label="Days" type="checkbox" values={['1', '2', '3']} />
      <Label of={colours}>Colours</Label>
      <Select of={colours} multiple>
        {optionsOf(['red', 'green', 'blue'])}
      </Select>
      <FieldError of={colours} />
      <Field of={count} label="Count" type="number" />
      <Field of={day} label="Day" type="date" />
      <Label of={photo}>Photo</Label> <Input of={photo} type="file" /> <FieldError of={photo} />
      <button>Save</button> <button type="reset">Cancel</button>
    </form>
  );
}

const Files = model({
  letter: file(fileSize({ max: 100 }), fileType({ extensions: ['pdf'], checkContent: true })),
  extras: list(file()),
});

export function FilesForm({ options }) {
  const form = useProbedForm(Files, options);
  const { letter, extras } = form.fields;
  return (
    <form {...form.formProps}>
      <Field of={letter} label="Letter" type="file" />
      <Field of={extras} label="Extras" type="file" multiple />
      <button>Save</button> <button type="reset">Cancel</button>
    </form>
  );
}
