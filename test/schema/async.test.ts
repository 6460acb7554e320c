import { parseFormData, validate } from 'bound-form';
import { fromSchema } from 'bound-form/schema';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as z3 from 'zod/v3';
import { formOn } from './forms.js';

const inZod = (z) => ({
  field: (isFree) =>
    z.object({ rows: z.array(z.object({ name: z.string().min(3, 'Short').refine(isFree, 'Taken').optional() })) }),
  object: (isFree) =>
    z
      .object({ name: z.string().trim(), note: z.string() })
      .refine(({ name }) => isFree(name), { message: 'Taken', path: ['name'] })
      .transform(({ name }) => name),
  transform: (load) =>
    z.object({ id: z.string().transform(load), max: z.number() }).refine(({ id, max }) => id <= max, 'Too high'),
});

const libraries = {
  'zod 4': inZod(z),
  'zod 3': inZod(z3),
  Valibot: {
    field: (isFree) => {
      const name = v.optionalAsync(v.pipeAsync(v.string(), v.minLength(3, 'Short'), v.checkAsync(isFree, 'Taken')));
      return v.objectAsync({ rows: v.arrayAsync(v.objectAsync({ name })) });
    },
    object: (isFree) =>
      v.pipeAsync(
        v.object({ name: v.pipe(v.string(), v.trim()), note: v.string() }),
        v.forwardAsync(
          v.checkAsync(({ name }) => isFree(name), 'Taken'),
          ['name'],
        ),
        v.transform(({ name }) => name),
      ),
    transform: (load) =>
      v.pipeAsync(
        v.objectAsync({ id: v.pipeAsync(v.string(), v.transformAsync(load)), max: v.number() }),
        v.check(({ id, max }) => id <= max, 'Too high'),
      ),
  },
};

const answered = (form) => vi.waitFor(() => expect(form.getState().validating).toBe(false), { interval: 1 });
const NAME = 'rows[0].name';
const initial = { rows: [{}] };

describe.each(Object.entries(libraries))('%s', (_, { field, object, transform }) => {
  test('an async refinement is asked on blur, about values that pass the rest, and not again at submit', async () => {
    const isFree = vi.fn((name) => Promise.resolve(name !== 'admin'));
    const { form, type, enter, errors, submit } = formOn(field(isFree), { initial });
    // zod shows that a function is async only by calling it once.
    type(NAME, 'first');
    isFree.mockClear();
    type(NAME, 'admi');
    enter({ [NAME]: 'ad' });
    expect(errors()).toEqual([`${NAME}: Short`]);
    expect(isFree).not.toHaveBeenCalled();

    enter({ [NAME]: 'admin' });
    expect(form.getState().validating).toBe(true);
    await answered(form);
    expect(errors()).toEqual([`${NAME}: Taken`]);
    expect(form.getValue().rows[0].name).toBeUndefined();

    enter({ [NAME]: 'anna' });
    expect(await submit()).toEqual({ rows: [{ name: 'anna' }] });
    expect(isFree.mock.calls.map(([name]) => name)).toEqual(['admin', 'anna']);
  });

  test('a refinement that is rejected could not be checked, and blocks the submit', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const isFree = () => Promise.reject(new Error('offline'));
    const { enter, errors, submit } = formOn(field(isFree), { initial });
    enter({ [NAME]: 'anna' });
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual([`${NAME}: This could not be checked. Try again`]);
    log.mockRestore();
  });

  test('an async refinement across fields gets their output, and shows on its path', async () => {
    const isFree = (name) => Promise.resolve(name !== 'admin');
    const { enter, errors, submit } = formOn(object(isFree));
    enter({ name: ' admin ', note: 'x' });
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual(['name: Taken']);
    enter({ name: ' anna ' });
    expect(await submit()).toBe('anna');
  });

  test('a refinement waits for an async transform of a field that it reads', async () => {
    const { form, enter, errors, submit } = formOn(transform((text) => Promise.resolve(text.length)));
    enter({ id: 'abc', max: '2' });
    await answered(form);
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual([': Too high']);
    enter({ max: '3' });
    expect(await submit()).toEqual({ id: 3, max: 3 });
  });

  test('parseFormData waits for it, and validate says that it cannot', async () => {
    const Model = fromSchema(field((name) => Promise.resolve(name !== 'admin')));
    const { violations } = await parseFormData(Model, new URLSearchParams({ [NAME]: 'admin' }));
    expect(violations).toMatchObject([{ path: NAME, message: 'Taken' }]);
    expect(() => validate(Model, { rows: [{ name: 'anna' }] })).toThrow('validateAsync');
  });
});

test('zod 4 never calls a function that is declared async on a keystroke', () => {
  const seen = [];
  const { type } = formOn(z.object({ name: z.string().refine(async (name) => seen.push(name)) }));
  type('name', 'anna');
  expect(seen).toEqual([]);
});

test('an async refinement after a transform of the whole has its say at submit', async () => {
  const schema = z
    .object({ name: z.string() })
    .transform(({ name }) => ({ name: name.toLowerCase() }))
    .refine(async ({ name }) => name !== 'admin', { message: 'Taken', path: ['name'] });
  const { enter, errors, submit } = formOn(schema);
  enter({ name: 'ADMIN' });
  expect(await submit()).toBeUndefined();
  expect(errors()).toEqual(['name: Taken']);
});
