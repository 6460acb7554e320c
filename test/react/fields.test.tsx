import { act, screen } from '@testing-library/react';
import * as is from 'bound-form';
import { Fields } from 'bound-form/react';
import { loadRules } from 'bound-form/rules';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { errorOf, input, showForm } from './forms.js';
import { controls, inputNamed } from './plain-controls.js';

const { model, string, integer, nested, list, map, enumOf, notBlank, notNull } = is;

function draw(Model, props = {}, options = {}) {
  const shown = showForm(Model, options, (form) => <Fields of={form.fields} controls={controls} {...props} />);
  return { ...shown, press: (name) => shown.user.click(screen.getByRole('button', { name })) };
}

const texts = (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent);
const labels = () => texts('label');
const kinds = () => [...document.querySelectorAll('[data-kind]')].map((each) => each.dataset.kind).join(' ');

const Address = model({ street: string(), city: string() }, { name: 'Address' });
const Order = model({
  note: string(),
  address: nested(Address),
  lines: list(nested(model({ sku: string(notBlank()), count: integer() }))),
  paid: is.boolean(),
});
const initial = { lines: [{ sku: 'a' }] };

describe('controls', () => {
  const All = model({
    name: string(),
    newPassword: string(),
    price: is.decimal(),
    at: is.instant(),
    opens: is.time(),
    on: is.boolean(),
    size: enumOf(['S']),
    sizes: is.set(enumOf(['S'])),
    tags: is.set(string()),
    photos: list(is.file()),
  });

  test('fit the type', () => {
    const more = ['Password', 'Number', 'Date', 'Time', 'MultiSelect', 'Tags'].map((name) => [
      `${name}Field`,
      inputNamed(name),
    ]);
    draw(All, { controls: { ...controls, ...Object.fromEntries(more) } });
    expect(kinds()).toBe('text Password Number Date Time checkbox select MultiSelect Tags file');
  });

  test('that a set lacks give way to text inputs and rows', () => {
    draw(All);
    expect([kinds(), texts('legend')]).toEqual(['text text text text text checkbox select file', ['Sizes', 'Tags']]);
  });

  test('are replaced by path, then by model, then by kind', () => {
    const byType = { Address: inputNamed('address', 'hidden'), string: inputNamed('string') };
    draw(Order, { byType, byPath: { 'lines[].sku': inputNamed('sku') } }, { initial });
    expect(kinds()).toBe('string address sku text checkbox');
  });

  test('that are written inline keep their input', () => {
    const { TextField } = controls;
    const { update } = showForm(Order, {}, (form, more) => (
      <Fields
        of={form.fields}
        controls={controls}
        byPath={{ note: (props) => <TextField {...props} hint={more.hint} /> }}
      />
    ));
    const before = input('Note');
    update({ hint: 'new' });
    expect([input('Note'), before.parentElement.title]).toEqual([before, 'new']);
    expect(before).toBeInTheDocument();
  });
});

test('labels come from the model, a bundle or the name', () => {
  const names = ['firstName', 'last_name', 'ZIP_CODE', 'homeURL', 'line2', 'größeInCm', 'town'];
  const Model = model({
    ...Object.fromEntries(names.map((name) => [name, string()])),
    own: enumOf(['IN_PROGRESS', 'EUR', 'de-CH', 'new', 'DONE', 3], is.label('State')),
  });
  const { update } = draw(Model, {}, { messages: { de: { town: 'Ort', 'own.DONE': 'Fertig' } } });
  expect(labels()).toEqual([
    'First name',
    'Last name',
    'Zip code',
    'Home URL',
    'Line 2',
    'Größe in cm',
    'Town',
    'State',
  ]);
  update({ locale: 'de' });
  expect([labels()[6], texts('option')]).toEqual(['Ort', ['', 'In progress', 'EUR', 'de-CH', 'New', 'Fertig', '3']]);
});

test.each([
  [{ include: ['paid', 'address.city'] }, ['Paid', 'City']],
  [{ include: ['lines', 'note'], exclude: ['lines[].sku'] }, ['Count', 'Note']],
  [{ exclude: ['lines'], order: ['paid', 'address.city'] }, ['Paid', 'Note', 'City', 'Street']],
])('%j picks and orders the fields', (props, expected) => {
  draw(Order, props, { initial });
  expect(labels()).toEqual(expected);
});

test.each([
  [{ exclude: ['adress'] }, /"adress".*It has: note, address/],
  [{ include: ['lines[0].sku'] }, /Write "lines\[\]\.sku"/],
  [{ controls: { ...controls, Row: undefined } }, /lack Row/],
])('a mistake names its fix (%#)', (props, message) => {
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => quiet.mockRestore());
  expect(() => draw(Order, props)).toThrow(message);
});

test('rows are added, moved and removed with their text, and the focus follows', async () => {
  const { press, user, form } = draw(model({ sizes: list(integer()) }));
  for (const text of ['1', 'x', '3']) {
    await press('add Sizes');
    await user.keyboard(text);
  }
  await press('moveUp Sizes 1');
  await press('moveDown Sizes 2');
  expect([input('Sizes 3').value, errorOf('Sizes 3')]).toEqual(['x', expect.stringMatching(/whole number/)]);
  await press('remove Sizes 3');
  expect([form.getValue(), document.activeElement.textContent]).toEqual([{ sizes: [1, 3] }, 'remove Sizes 2']);
});

describe('a map', () => {
  const Prices = model({ prices: map(string(is.size({ max: 3 })), integer(notNull())) });
  const loaded = () => ({ prices: { EUR: 1, USD: 2 } });

  test.each([
    ['its own copy', () => ({ initial: loaded() })],
    ['an object', () => ({ domain: is.fromObject(loaded()) })],
  ])('on %s gains and loses entries, and keeps the text of the others', async (_, options) => {
    const { press, user, enter, type, save, sent, form } = draw(Prices, {}, options());
    await enter('USD', 'x');
    await press('remove EUR');
    expect(input('USD')).toHaveValue('x');
    await enter('USD', '3');
    await type('New key for Prices', 'GBP{Enter}');
    await user.keyboard('4');
    await type('New key for Prices', 'CHF{Enter}');
    await press('remove CHF');
    await save();
    expect(sent()).toStrictEqual([{ prices: { USD: 3, GBP: 4 } }]);
    await type('New key for Prices', 'JPY{Enter}');
    act(() => form.reset(loaded()));
    expect(labels().sort()).toEqual(['EUR', 'New key for Prices', 'USD']);
  });

  test.each([
    ['', 'must not be empty'],
    ['EUR', 'is there already'],
    ['EURO', 'size must be between 0 and 3'],
  ])('refuses the key "%s"', async (key, message) => {
    const { type, press } = draw(Prices, {}, { initial: loaded() });
    await type('New key for Prices', key);
    await press('add Prices');
    expect([errorOf('New key for Prices'), labels().length]).toEqual([message, 3]);
  });
});

describe('the switch shows the fields of its variant', () => {
  const Pet = model({ kind: string(notNull()) }, { discriminator: 'kind' });
  model({ size: integer() }, { extends: Pet, name: 'dog' });
  model({ size: enumOf(['tiny']), name: string() }, { extends: Pet, name: 'cat' });
  const Either = is.union('kind', {
    dog: model({ size: integer() }),
    cat: model({ size: enumOf(['tiny']), name: string() }),
  });

  test.each([
    ['of a union', Either],
    ['of submodels', Pet],
  ])('%s', async (_, Model) => {
    const { user, enter, save, sent } = draw(Model);
    expect(labels()).toEqual(['Kind']);
    await user.selectOptions(input('Kind'), 'Dog');
    await enter('Size', '4');
    await user.selectOptions(input('Kind'), 'Cat');
    expect(kinds()).toBe('select select text');
    await user.selectOptions(input('Kind'), 'Dog');
    await save();
    expect(sent()).toEqual([{ kind: 'dog', size: 4 }]);
  });
});

test('a model that holds itself opens one level at a time, and closes again', async () => {
  const Chain = model({ name: string(), next: nested(() => Chain) });
  const { press, user, form } = draw(Chain);
  await press('fillIn Next');
  await user.keyboard('b{Backspace}c');
  await user.tab();
  expect([labels(), form.getValue().next.name]).toEqual([['Name', 'Name'], 'c']);
  await press('remove Next');
  expect([labels(), form.getValue().next]).toEqual([['Name'], null]);
  act(() => form.reset({ next: { next: { name: 'z' } } }));
  expect(labels()).toHaveLength(3);
});

test('it draws loaded rules', async () => {
  const properties = {
    dueDate: { type: 'LocalDate', constraints: [{ type: 'NotNull' }] },
    codes: { type: 'List<Integer>' },
  };
  const { enter, press, user, save, sent } = draw(loadRules({ models: { Bill: { properties } } }).models.Bill);
  await enter('Due date', '3/4/2031');
  await press('add Codes');
  await user.keyboard('7');
  await save();
  expect(sent()).toEqual([{ dueDate: '2031-03-04', codes: [7] }]);
});
