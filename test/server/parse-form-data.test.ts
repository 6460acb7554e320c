import { describe, expect, test } from 'vitest';
import {
  assertTrue,
  boolean,
  check,
  createWith,
  date,
  decimal,
  emptyAs,
  enumOf,
  file,
  group,
  instant,
  int16,
  integer,
  list,
  map,
  min,
  model,
  nested,
  notNull,
  parseFormData,
  set,
  size,
  string,
  year,
} from 'bound-form';
import { errorsOf, Line, Order, post, valueOf } from './posting.js';

describe('conversion', () => {
  const Person = model({ name: string(notNull()), age: int16(notNull(), min(18)), born: date(), pay: decimal() });

  test('fields are read in the locale, and missing ones are null', async () => {
    expect(await valueOf(Person, { name: 'Ann', age: '30', pay: '1.234,50' }, { locale: 'de' })).toEqual({
      name: 'Ann',
      age: 30,
      born: null,
      pay: '1234.50',
    });
  });

  test('the defaults are English and UTC', async () => {
    expect(await valueOf(model({ at: instant() }), { at: '3/4/2026 2:30 pm' })).toEqual({ at: '2026-03-04T14:30:00Z' });
  });

  test('a field that does not parse has one violation, and the others are still checked', async () => {
    const { value, violations } = await post(Person, { age: 'old' });
    expect(value.age).toBeNull();
    expect(violations).toMatchObject([
      { path: 'age', constraint: 'typeMismatch', invalidValue: 'old', message: 'must be a whole number, such as 1234' },
      { path: 'name', constraint: 'NotNull' },
    ]);
  });

  test('native fields have fixed formats, in every row or for one key', async () => {
    const Native = model({
      rows: list(nested(model({ a: decimal(), b: decimal() }))),
      prices: map(string(), decimal()),
      sizes: list(decimal()),
    });
    const query = 'rows[0].a=1.234&rows[0].b=1.234&prices[EUR]=1.234&prices[USD]=1.234&sizes=1.234';
    expect(await valueOf(Native, query, { locale: 'de', native: ['rows[].a', 'prices[EUR]', 'sizes'] })).toEqual({
      rows: [{ a: '1.234', b: '1234' }],
      prices: { EUR: '1.234', USD: '1234' },
      sizes: ['1.234'],
    });
  });

  test('a native time is in the time zone, and a native year needs four digits', async () => {
    const Event = model({ at: instant(), year: year() });
    const settings = { native: ['at', 'year'], timeZone: 'Europe/Berlin' };
    const { value, violations } = await post(Event, { at: '2026-03-04T14:30', year: '26' }, settings);
    expect(value.at).toBe('2026-03-04T13:30:00Z');
    expect(violations.map((each) => each.message)).toEqual(['must have a four-digit year, such as 2026']);
  });

  test('a line break counts as one character, as it did in the browser', async () => {
    expect(await valueOf(model({ note: string(size({ max: 3 })) }), { note: 'a\r\nb' })).toEqual({ note: 'a\nb' });
  });

  test('two inputs for one property must agree', async () => {
    expect(await valueOf(Line, 'sku=A&sku=A&sku=')).toEqual({ sku: 'A', qty: null });
    expect(await errorsOf(Line, 'sku=A&sku=B')).toEqual(['sku: has the wrong type']);
  });

  test('async constraints are awaited', async () => {
    const User = model({
      name: string(check('Free', async (name) => name !== 'ann', { async: true, message: 'is taken' })),
    });
    expect(await errorsOf(User, 'name=ann')).toEqual(['name: is taken']);
  });
});

describe('controls', () => {
  const Consent = model({ agreed: boolean(assertTrue()) });

  test('an absent checkbox is false, and an empty choice is null', async () => {
    expect(await errorsOf(Consent, '')).toEqual(['agreed: must be true']);
    expect(await valueOf(Consent, 'agreed=on')).toEqual({ agreed: true });
    expect(await valueOf(Consent, 'agreed=false&agreed=true')).toEqual({ agreed: true });
    expect(await valueOf(Consent, 'agreed=')).toEqual({ agreed: null });
  });

  test('repeated names give a list in the type of its element', async () => {
    const Pick = model({ sizes: list(enumOf([1, 2, 3])), tags: set(string()) });
    expect(await valueOf(Pick, 'sizes=3&sizes=1&tags[]=a')).toEqual({ sizes: [3, 1], tags: ['a'] });
    expect(await valueOf(Pick, 'sizes=')).toEqual({ sizes: [], tags: [] });
    expect(await errorsOf(Pick, 'sizes=1&sizes=9')).toEqual(['sizes[1]: must be one of the options, such as 1']);
  });

  test('files arrive uncopied, and a file input with no file is null', async () => {
    const Upload = model({ cv: file(), photo: file(), scans: list(file()), more: list(file()) });
    const form = new FormData();
    form.append('cv', new File([], 'empty.txt'));
    form.append('photo', new File([], ''));
    form.append('scans', new File(['a'], 'a.png'));
    form.append('scans', new File(['b'], 'b.png'));
    form.append('more', new File([], ''));
    const { value, violations } = await parseFormData(Upload, form);
    expect(violations).toEqual([]);
    expect(value.cv).toBe(form.get('cv'));
    expect([value.photo, value.scans.map((scan) => scan.name), value.more]).toEqual([null, ['a.png', 'b.png'], []]);
  });

  test('a file is not text, and text is not a file', async () => {
    const form = new FormData();
    form.append('name', new File(['a'], 'a.txt'));
    form.append('cv', 'a.txt');
    const { violations } = await parseFormData(model({ name: string(notNull()), cv: file(notNull()) }), form);
    expect(violations.map((each) => `${each.path} ${each.constraint}`)).toEqual([
      'name typeMismatch',
      'cv typeMismatch',
    ]);
  });
});

describe('collections', () => {
  const Team = model({
    members: set(nested(model({ name: string(), age: integer(notNull()), lead: boolean(), roles: list(string()) }))),
  });
  const membersOf = async (query) =>
    (await post(Team, query)).value.members.map((member) => Object.values(member).join('/'));

  test('indexes and keys place their values', async () => {
    expect(await valueOf(Order, 'lines[1].sku=B&lines.0.sku=A&lines[0].qty=2&prices[a.b]=1.50')).toEqual({
      lines: [
        { sku: 'A', qty: 2 },
        { sku: 'B', qty: null },
      ],
      prices: { 'a.b': '1.50' },
    });
  });

  test('a posted row is checked even when empty, and a skipped index keeps later paths right', async () => {
    const { value, violations } = await post(Order, 'lines[1].sku=');
    expect(value.lines).toEqual([null, { sku: null, qty: null }]);
    expect(violations.map((each) => each.path)).toEqual(['lines[1].sku']);
  });

  test('rows without an index are told apart by order', async () => {
    const rows = ['A/1/false/', 'B/2/false/'];
    expect(await membersOf('members[].name=A&members[].age=1&members[].name=B&members[].age=2')).toEqual(rows);
    expect(await membersOf('members[].name=A&members[].name=B&members[].age=1&members[].age=2')).toEqual(rows);
    expect(await membersOf('members[0].name=A&members[0].age=1&members[1].name=B&members[1].age=2')).toEqual(rows);
  });

  test('checkboxes stay with their row', async () => {
    expect(await membersOf('members[].name=A&members[].name=B&members[].lead=on')).toEqual(['A//false/', 'B//true/']);
    expect(await membersOf('members[].name=A&members[].roles=x&members[].roles=y&members[].name=B')).toEqual([
      'A//false/x,y',
      'B//false/',
    ]);
  });

  test("one row's conversion error does not hide another row's violation at the same path", async () => {
    expect(await errorsOf(Team, 'members[].age=x&members[].age=')).toEqual([
      'members[].age: must be a whole number, such as 1234',
      'members[].age: must not be null',
    ]);
  });

  test('createWith gives a Set or a Map, whose keys get their type', async () => {
    const Stock = model({
      tags: set(
        string(),
        createWith(() => new Set()),
      ),
      counts: map(
        integer(),
        integer(),
        createWith(() => new Map()),
      ),
    });
    expect(await valueOf(Stock, 'tags=a&counts[7]=2')).toEqual({ tags: new Set(['a']), counts: new Map([[7, 2]]) });
  });
});

describe('objects', () => {
  const Address = model({ city: string(notNull()), zip: integer(), billing: boolean() });

  test('an optional object with empty fields stays null', async () => {
    const User = model({ address: nested(Address) });
    expect(await valueOf(User, 'address.city=&address.zip=+')).toEqual({ address: null });
    expect(await valueOf(User, 'address.city=Oslo')).toEqual({ address: { city: 'Oslo', zip: null, billing: false } });
    expect(await errorsOf(User, 'address.zip=x')).toHaveLength(2);
  });

  test('a required object shows its errors on its fields, in the groups that require it', async () => {
    const Ship = group('Ship');
    expect(await errorsOf(model({ address: nested(Address, notNull()) }), '')).toEqual([
      'address.city: must not be null',
    ]);
    expect(await valueOf(model({ address: nested(Address, notNull({ groups: [Ship] })) }), '')).toEqual({
      address: null,
    });
  });

  test('a model that requires itself ends', async () => {
    const Loop = model({ next: nested(() => Loop, notNull()) });
    expect(await errorsOf(Loop, '')).toEqual(['next.next: must not be null']);
  });

  test('emptyAs says what an empty field gives', async () => {
    const Note = model({ title: string(emptyAs('')), address: nested(Address, emptyAs(undefined)) });
    expect(await valueOf(Note, 'title=')).toStrictEqual({ title: '', address: undefined });
  });

  class Box {
    unit = 'cm';
    #side = 1;
    get side() {
      return this.#side;
    }
    set side(side) {
      if (side < 0) throw new RangeError('negative');
      this.#side = side;
    }
    get area() {
      return this.#side ** 2;
    }
  }
  const BoxModel = model({ unit: string(), side: integer(), area: integer(min(4)) });

  test('a created object keeps its class and defaults, and its getter is checked but not written', async () => {
    const { box } = await valueOf(
      model({
        box: nested(
          BoxModel,
          createWith(() => new Box()),
        ),
      }),
      'box.side=3&box.area=x',
    );
    expect(box).toBeInstanceOf(Box);
    expect([box.unit, box.area]).toEqual(['cm', 9]);
    expect(await errorsOf(BoxModel, 'side=1&area=9', { create: () => new Box() })).toEqual([
      'area: must be greater than or equal to 4',
    ]);
  });

  test('a setter that throws gives a violation', async () => {
    expect(await errorsOf(BoxModel, 'side=-3', { create: () => new Box() })).toContain('side: is not valid');
  });

  test("a discriminator picks the submodel, and another submodel's fields are not bound", async () => {
    const Payment = model({}, { discriminator: 'type' });
    model({ details: nested(model({ last4: integer() })), cvc: string() }, { name: 'Card', extends: Payment });
    model({ details: nested(model({ iban: string(notNull()) })) }, { name: 'Bank', extends: Payment });
    const Checkout = model({ payment: nested(Payment) });
    expect(await valueOf(Checkout, 'payment.details.iban=X&payment.cvc=1&payment.type=Bank')).toEqual({
      payment: { type: 'Bank', details: { iban: 'X' } },
    });
    expect(await valueOf(Checkout, 'payment.type=constructor&payment.cvc=1')).toEqual({ payment: null });
  });
});
