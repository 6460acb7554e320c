import { render, renderHook } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  check,
  constraint,
  createBoundForm,
  defineConstraint,
  fromObject,
  list,
  model,
  nested,
  notNull,
  string,
  validate,
} from 'bound-form';
import { Input, useBoundForm, useFieldArray } from 'bound-form/react';

// What the compiler says of these mistakes is in cases/mistakes.tsx. Here they are made without it.

const User = model({ name: string() }, { name: 'User' });
const form = createBoundForm(User);
const checking = (constraint) => validate(model({ name: string(constraint) }), { name: 'ann' });

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => void vi.restoreAllMocks());

test.each([
  ['a misspelt field', () => render(<Input of={form.fields.nmae} />), 'Check its spelling against the model'],
  ['a misspelt path', () => form.field('nmae'), 'User has no field "nmae". It has: name.'],
  ['a name in place of a field', () => render(<Input of="name" />), 'Use form.field(path)'],
  ['a frozen domain object', () => fromObject(Object.freeze({ name: '' })), 'Pass it as initial, or use fromStore'],
  ['a domain that is not wrapped', () => createBoundForm(User, { domain: { name: '' } }), 'fromObject(object)'],
  [
    'useFieldArray on what is no list',
    () => renderHook(() => useFieldArray(form.fields.name)),
    'needs a list or a set',
  ],
  ['notNull without its call', () => string(notNull), 'Write notNull(), not notNull'],
  ['string without its call', () => model({ name: string }), 'model.name is not a property. Write string()'],
  ['a model without nested', () => model({ user: User }), 'nested(Model)'],
  ['a list of a model without nested', () => list(User), 'list(nested(Model))'],
  ['a model that is defined later', () => nested(undefined), 'write nested(() => Later)'],
  ['a check without a name', () => check(() => true), "check('Free', (value) => ...)"],
  ['an async checker without async: true', () => checking(check('Free', async () => true)), 'Give it async: true'],
  [
    'a checker without its outer function',
    () => checking(defineConstraint({ constraint: 'A', checker: (value) => !value })()),
    'checker: (spec) => (value) => boolean',
  ],
  ['a group name in the settings', () => validate(User, {}, { groups: ['Create'] }), 'what group() returns'],
  ['a group name on a constraint', () => notNull({ groups: ['Create'] }), 'must be made with group()'],
])('%s throws an error that says the fix', (_, mistake, fix) => expect(mistake).toThrow(fix));

test('a missing checker gives a warning that says how to register one', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  checking(constraint('NeverRegistered'));
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("defaultRegistry.register({ constraint: 'NeverRegistered'")],
  ]);
});

test('a model that is rebuilt on each render gives one message that says to move it', () => {
  const { rerender } = renderHook(() => useBoundForm(model({ name: string() })));
  rerender();
  rerender();
  expect(console.error.mock.calls).toEqual([[expect.stringContaining('Define the model outside the component')]]);
});
