import * as b from 'bound-form';
import { describe, expect, it, vi } from 'vitest';
import { catchLogs, enter, errorsIn } from './forms.js';

const logs = catchLogs();
const isJson = (text) => JSON.parse(text) !== null;
const formOf = (config, options) => b.createBoundForm(b.model({ config, name: b.string(b.notNull()) }), options);

describe.each([
  ['a checker', b.string(b.check('Json', isJson)), {}],
  ['an async checker', b.string(b.check('Json', async (text) => isJson(text), { async: true })), {}],
  [
    'a converter',
    b.string(b.convertWith({ parse: (text) => ({ ok: isJson(text), value: text }), format: String })),
    {},
  ],
  ['a condition', b.string(b.size({ max: 9, when: ({ config }) => isJson(config ?? '1') })), {}],
])('when %s throws', (_, property, options) => {
  it('refuses that field, logs once, and lets the rest of the form work', async () => {
    const onSubmit = vi.fn();
    const form = formOf(property, { ...options, onSubmit });
    enter(form, 'config', '{');
    enter(form, 'config', '{"');
    await vi.waitFor(() => expect(errorsIn(form)).toEqual(['config: could not be checked']));
    expect([form.getValue().config, form.getState().valid]).toEqual([null, false]);
    enter(form, 'name', 'Ann');
    expect([form.getValue().name, await form.submit()]).toEqual(['Ann', false]);
    enter(form, 'config', '{}');
    expect(await form.submit()).toBe(true);
    expect(onSubmit.mock.calls.map(([value]) => value)).toEqual([{ config: '{}', name: 'Ann' }]);
    expect(logs()).toEqual([expect.stringMatching(/"config" threw/)]);
  });
});

it('assigns nothing while the groups function throws, and says so', async () => {
  const form = formOf(b.string(), {
    initial: { name: 'Ann' },
    groups: ({ config }) => (isJson(config ?? '1'), [b.Default]),
  });
  enter(form, 'config', '{');
  expect([form.getValue().config, form.getState().valid, await form.submit()]).toEqual([null, false, false]);
  expect(errorsIn(form)).toContain('config: could not be checked');
  enter(form, 'config', '{}');
  expect([form.getValue().config, errorsIn(form), await form.submit()]).toEqual(['{}', [], true]);
  expect(logs()).toEqual(['bound-form: The groups function threw.']);
});

const fail = () => {
  throw new Error('broken');
};

it('goes on after onViolation or a subscriber throws', async () => {
  const form = formOf(b.string(b.size({ max: 1 })), { initial: { name: 'Ann' }, onViolation: fail });
  const heard = vi.fn();
  form.subscribe(fail);
  form.subscribe(heard);
  enter(form, 'config', 'long');
  expect(heard.mock.lastCall[0].violations).toHaveLength(1);
  enter(form, 'config', 'a');
  expect(await form.submit()).toBe(true);
  expect(logs().sort()).toEqual(['bound-form: A subscriber threw.', 'bound-form: onViolation threw.']);
});

it.each([
  ['a message function', b.string(b.size({ max: 1, message: fail })), {}, 'is not valid'],
  ['an interpolator', b.string(b.size({ max: 1 })), { interpolator: fail }, 'is not valid'],
  [
    'an example',
    b.string(b.convertWith({ parse: () => ({ ok: false }), format: String, example: fail })),
    {},
    'could not be checked',
  ],
  ['the clock', b.date(b.past()), { clock: fail, locale: 'sv' }, 'could not be checked'],
])('still shows an error when %s throws', (_, property, options, message) => {
  const form = formOf(property, options);
  enter(form, 'config', '2020-01-01');
  expect([errorsIn(form), logs().length]).toEqual([[`config: ${message}`], 1]);
});

it('shows on the field that createWith throws, and keeps the text', () => {
  const form = formOf(b.nested(b.model({ city: b.string() }), b.createWith(fail)));
  enter(form, 'config.city', 'Oslo');
  expect([errorsIn(form), form.getDraft().config]).toEqual([['config.city: broken'], { city: 'Oslo' }]);
});

it('shows a rule across fields that throws where it would report, and assigns all the same', () => {
  const rule = b.check('Fits', ({ config }) => isJson(config ?? '1'), { path: 'config' });
  const form = b.createBoundForm(b.model({ config: b.string() }, { constraints: [rule] }));
  enter(form, 'config', '{');
  expect([errorsIn(form), form.getValue().config]).toEqual([['config: could not be checked'], '{']);
});

it('logs a TypeError on a missing value, which the user does not see', async () => {
  const rule = b.check('Trimmed', ({ name }) => name.trim() === name);
  const form = b.createBoundForm(b.model({ name: b.string(b.notNull()) }, { constraints: [rule] }));
  await form.submit();
  expect([errorsIn(form), logs()]).toEqual([['name: must not be null'], ['bound-form: Trimmed on the form threw.']]);
});

it('logs once for all rows of a list', () => {
  b.createBoundForm(b.model({ all: b.list(b.string(b.check('Json', isJson))) }), { initial: { all: ['{', '['] } });
  expect(logs()).toHaveLength(1);
});

it('logs what onSubmit throws', async () => {
  const form = formOf(b.string(), { initial: { name: 'Ann' }, onSubmit: fail });
  expect([await form.submit(), form.getState().submitError.message]).toEqual([false, 'broken']);
  expect(logs()).toEqual(['bound-form: onSubmit (Error: broken) threw.']);
});

it('leaves validate throwing', () => {
  expect(() => b.validate(b.model({ config: b.string(b.check('Json', isJson)) }), { config: '{' })).toThrow(
    SyntaxError,
  );
});

it.each([
  [b.integer(), '42', /"config" holds a value of type string that does not fit integer\(\).*Convert the data/],
  [b.date(), new Date(0), /type Date that does not fit date\(\).*jsDate\(\)/],
  [b.date(), '2026-03-04T10:00:00Z', /type string that does not fit date\(\).*instant\(\)/],
])('names a start value of the wrong type, and its fix', (property, config, message) => {
  formOf(property, { initial: { config } });
  expect(logs()).toEqual([expect.stringMatching(message)]);
});

it('mends such a value when its text is typed again', () => {
  const form = formOf(b.integer(), { initial: { config: '42', name: 'Ann' } });
  enter(form, 'config', '42');
  expect([form.getValue().config, form.getState().valid]).toEqual([42, true]);
});
