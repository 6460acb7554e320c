// The same two forms for each contender, as TypeScript source. Each has a line that must not compile, and lines
// that need the inferred type, so that types which collapse to `any` fail.

/** The property names of the wide form, each with its kind: string, integer and boolean in turn. */
const WIDE = Array.from({ length: 500 }, (_, index) => [`p${index}`, index % 3]);

const lines = (write) => WIDE.map(([name, kind]) => write(name, kind)).join('\n');

const CATEGORY = 'interface Category { name: string; rank: number; children: Category[] }';

const BOUND_IMPORTS = `
import { boolean, integer, list, min, model, nested, notNull, size, string, type Model } from 'bound-form';
import { FieldError, Input, useBoundForm, useFieldArray, type FieldRef } from 'bound-form/react';`;
const BOUND_KINDS = [
  'string(notNull(), size({ min: 2, max: 30 }))',
  'integer(notNull(), min(0))',
  'boolean(notNull())',
];

const boundForm = {
  wide: `${BOUND_IMPORTS}
const Wide = model({
${lines((name, kind) => `  ${name}: ${BOUND_KINDS[kind]},`)}
});
export function WideForm() {
  const form = useBoundForm(Wide, { onSubmit: (value) => value.p0.length + value.p499.toFixed() });
  // @ts-expect-error
  form.fields.missing;
  return (
    <form {...form.formProps}>
${lines((name) => `      <Input of={form.fields.${name}} /><FieldError of={form.fields.${name}} />`)}
    </form>
  );
}`,
  recursive: `${BOUND_IMPORTS}
${CATEGORY}
const Category: Model<Category> = model({
  name: ${BOUND_KINDS[0]},
  rank: ${BOUND_KINDS[1]},
  children: list(nested(() => Category, notNull()), notNull()),
});
function Branch({ of }: { of: FieldRef<Category> }) {
  const { rows, append } = useFieldArray(of.children);
  return (
    <fieldset>
      <Input of={of.name} /><FieldError of={of.name} />
      <Input of={of.rank} /><FieldError of={of.rank} />
      {rows.map((row) => <Branch key={row.key} of={row.field} />)}
      <button onClick={() => append({ name: '', rank: 0, children: [] })} />
    </fieldset>
  );
}
export function TreeForm() {
  const form = useBoundForm(Category, { onSubmit: (value) => value.children[0].children[0].rank.toFixed() });
  // @ts-expect-error
  form.fields.missing;
  return <form {...form.formProps}><Branch of={form.fields} /></form>;
}`,
};

const HOOK_IMPORTS = `
import { zodResolver } from '@hookform/resolvers/zod';
import { get, useFieldArray, useForm, type FieldError, type UseFormReturn } from 'react-hook-form';
import * as z from 'zod';`;
const ZOD_KINDS = ['z.string().min(2).max(30)', 'z.int().min(0)', 'z.boolean()'];

const hookForm = {
  wide: `${HOOK_IMPORTS}
const Wide = z.object({
${lines((name, kind) => `  ${name}: ${ZOD_KINDS[kind]},`)}
});
export function WideForm() {
  const { register, handleSubmit, formState: { errors } } = useForm({ resolver: zodResolver(Wide) });
  // @ts-expect-error
  register('missing');
  return (
    <form onSubmit={handleSubmit((value) => value.p0.length + value.p499.toFixed())}>
${lines((name) => `      <input {...register('${name}')} /><span>{errors.${name}?.message}</span>`)}
    </form>
  );
}`,
  // Its paths cannot name every depth, so a nested path is cast.
  recursive: `${HOOK_IMPORTS}
${CATEGORY}
const Category: z.ZodType<Category, Category> = z.object({
  name: ${ZOD_KINDS[0]},
  rank: ${ZOD_KINDS[1]},
  children: z.array(z.lazy(() => Category)),
});
function Branch({ form, prefix }: { form: UseFormReturn<Category>; prefix: string }) {
  const { control, register, formState: { errors } } = form;
  const { fields, append } = useFieldArray({ control, name: (prefix + 'children') as 'children' });
  const messageAt = (name: string) => (get(errors, prefix + name) as FieldError | undefined)?.message;
  return (
    <fieldset>
      <input {...register((prefix + 'name') as 'name')} /><span>{messageAt('name')}</span>
      <input {...register((prefix + 'rank') as 'rank')} /><span>{messageAt('rank')}</span>
      {fields.map((row, index) => <Branch key={row.id} form={form} prefix={prefix + 'children.' + index + '.'} />)}
      <button onClick={() => append({ name: '', rank: 0, children: [] })} />
    </fieldset>
  );
}
export function TreeForm() {
  const form = useForm({ resolver: zodResolver(Category) });
  // @ts-expect-error
  form.register('missing');
  const onSubmit = form.handleSubmit((value) => value.children[0].children[0].rank.toFixed());
  return <form onSubmit={onSubmit}><Branch form={form} prefix="" /></form>;
}`,
};

/** For each contender, the sources of its `wide` and its `recursive` form. */
export const SOURCES = { 'bound-form': boundForm, 'rhf-zod': hookForm };
