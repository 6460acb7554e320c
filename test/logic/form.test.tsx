import { validate } from 'bound-form';
import { expect, test } from 'vitest';
import { constraintType, read } from '../cli/java/read-sources.js';
import { errorOf, showForm, summary } from '../react/forms.js';

const { loaded } = await read(
  `class Pickup {
     public String name, carrier, phone;
     @AssertTrue(message = "a courier needs a phone number")
     public boolean isReachable() { return !"courier".equals(carrier) || phone != null; }
   }
   record Order(@Valid List<Pickup> pickups) {}
   record Note(@NullOrLong String text) {}`,
  constraintType('NullOrLong', {
    meta: '@org.hibernate.validator.constraints.ConstraintComposition(OR) @Size(min = 3, message = "too short") @Null',
  }),
);
const { Pickup, Order, Note } = loaded.models;
const MESSAGE = 'a courier needs a phone number';

test("a getter's error shows on a field that it reads, blocks a submit, and goes when it is mended", async () => {
  const { enter, save, sent } = showForm(Pickup, {}, ['name', 'carrier', 'phone']);
  await enter('carrier', 'courier');
  await save();
  expect([errorOf('name'), errorOf('carrier'), errorOf('phone'), sent()]).toEqual(['', '', MESSAGE, []]);
  expect(document.activeElement).toHaveAccessibleName('phone');
  await enter('phone', '123');
  await save();
  expect([errorOf('phone'), sent()]).toEqual(['', [{ name: null, carrier: 'courier', phone: '123' }]]);
  expect(validate(Pickup, { carrier: 'courier' })).toMatchObject([{ path: 'reachable', message: MESSAGE }]);
});

test('it passes over a field that has no input', async () => {
  const { save } = showForm(Pickup, { initial: { carrier: 'courier' } }, ['name', 'carrier']);
  await save();
  expect([errorOf('name'), errorOf('carrier')]).toEqual(['', MESSAGE]);
});

test('it is in the summary where none of those fields has an input', async () => {
  const { save } = showForm(Pickup, { initial: { carrier: 'courier' } }, ['name'], { withSummary: true });
  await save();
  expect(summary()).toEqual([expect.stringContaining(MESSAGE)]);
});

test('it shows in its own row', async () => {
  const initial = { pickups: [{ carrier: 'post' }, { carrier: 'courier' }] };
  const paths = ['pickups[0].phone', 'pickups[1].phone'];
  await showForm(Order, { initial }, paths).save();
  expect(paths.map(errorOf)).toEqual(['', MESSAGE]);
});

test('a constraint that is joined by OR shows the message of its first part', async () => {
  const { enter } = showForm(Note, {}, ['text']);
  await enter('text', 'ab');
  expect(errorOf('text')).toBe('too short');
  await enter('text', '');
  expect(errorOf('text')).toBe('');
});
