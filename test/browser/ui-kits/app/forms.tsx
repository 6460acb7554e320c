import type { Infer } from 'bound-form';
import { Fields, useBoundForm, useFieldArray, type FieldRef, type FormOptions } from 'bound-form/react';
import { Children, Fragment, Profiler, type ElementType, type ReactElement, type ReactNode } from 'react';
import * as kit from './form';
import { Order, Programme, speakers, Talk, type Speaker } from './models';

export interface PageProps {
  options: FormOptions<never>;
  hasSummary?: boolean;
  hasAction?: boolean;
  disabled?: boolean;
}

/** What a test reads from the page. */
export const probe = { sent: [] as unknown[], rendered: new Set<string>() };

const onSubmit = (value: unknown): void => void probe.sent.push(value);
const action = (data: FormData): void =>
  onSubmit([...data].map(([name, value]) => [name, (value as File).name ?? value]));

const Counted = ({ children }: { children: ReactNode }): ReactNode =>
  Children.map(children, (child, index) => (
    <Profiler id={`${index}`} onRender={(id) => probe.rendered.add(id)}>
      {child}
    </Profiler>
  ));

const BY_ID = { labelOf: ({ name }: Speaker) => name, keyOf: ({ id }: Speaker) => id };

const drawTalk = (fields: FieldRef<Infer<typeof Talk>>, Around: ElementType, disabled?: boolean): ReactElement => (
  <Around>
    <kit.TextField of={fields.title} disabled={disabled} hint="As printed" />
    <kit.PasswordField of={fields.password} disabled={disabled} />
    <kit.NumberField of={fields.seats} disabled={disabled} />
    <kit.MoneyField of={fields.fee} disabled={disabled} currency="EUR" />
    <kit.DateField of={fields.day} disabled={disabled} />
    <kit.TimeField of={fields.startTime} disabled={disabled} />
    <kit.SelectField of={fields.room} disabled={disabled} hint="On site" />
    <kit.MultiSelectField of={fields.languages} disabled={disabled} />
    <kit.AutocompleteField of={fields.speaker} disabled={disabled} options={speakers} {...BY_ID} />
    <kit.TagsField of={fields.tags} disabled={disabled} />
    <kit.TextareaField of={fields.summary} disabled={disabled} rows={2} />
    <kit.RadioGroupField of={fields.level} disabled={disabled} />
    <kit.FileField of={fields.slides} disabled={disabled} />
    <kit.SwitchField of={fields.recorded} disabled={disabled} />
    <kit.CheckboxField of={fields.terms} disabled={disabled} />
  </Around>
);

export function TalkForm({ options, hasSummary, hasAction, disabled }: PageProps): ReactElement {
  const form = useBoundForm(Talk, { ...(options as object), ...(!hasAction && { onSubmit }) });
  return (
    <form {...form.formProps} {...(hasAction && { action })}>
      {hasSummary && <kit.ErrorSummary form={form} />}
      <div className="columns">{drawTalk(form.fields, Counted, disabled)}</div>
      <kit.SubmitButton form={form} /> {hasSummary === false && <button type="reset">Reset</button>}
    </form>
  );
}

/** Rows with every control, and with no `memo` of the application's own. */
export function ProgrammeForm({ options }: PageProps): ReactElement {
  const form = useBoundForm(Programme, options as object);
  const { rows, remove } = useFieldArray(form.fields.talks);
  return (
    <form {...form.formProps}>
      {rows.map(({ key, field }, index) => (
        <section key={key} className="columns">
          <button type="button" onClick={() => remove(index)}>
            Drop talk {index + 1}
          </button>
          {drawTalk(field, Fragment)}
        </section>
      ))}
    </form>
  );
}

export function OrderForm({ options }: PageProps): ReactElement {
  const form = useBoundForm(Order, { ...(options as object), onSubmit });
  return (
    <form {...form.formProps}>
      <kit.ErrorSummary form={form} />
      <Fields of={form.fields} controls={kit.controls} />
      <kit.SubmitButton form={form} />
    </form>
  );
}
