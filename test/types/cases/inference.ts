import * as b from 'bound-form';
import {
  check,
  compose,
  emptyAs,
  group,
  integer,
  list,
  model,
  nested,
  notBlank,
  notEmpty,
  notNull,
  size,
  string,
} from 'bound-form';
import { same, valueOf } from './same.js';

// The assertion itself can fail.
// error at `same<string>()`
same<string>()(valueOf(string()));
// error at `same<string>()`
same<string>()(JSON.parse(''));

// Each kind of property has its value type.
same<boolean | null>()(valueOf(b.boolean()));
same<number | null>()(valueOf(b.int32()));
same<number | string | null>()(valueOf(b.long()));
same<bigint | null>()(valueOf(b.bigint()));
same<string | null>()(valueOf(b.decimal(b.min(1))));
same<string | null>()(valueOf(b.date(b.past())));
same<Date | null>()(valueOf(b.jsDate(b.past())));
same<File | null>()(valueOf(b.file()));
same<'S' | 'M' | null>()(valueOf(b.enumOf(['S', 'M'])));
same<'S' | 'M'>()(valueOf(b.enumOf(['S', 'M'], notBlank())));
same<(string | null)[] | null>()(valueOf(list(string())));
same<number[][]>()(valueOf(list(b.set(integer(notNull()), notNull()), notEmpty())));
same<Record<string, number> | null>()(valueOf(b.map(string(), integer(notNull()), size({ max: 1 }))));
declare const money: b.Converter<{ cents: number }>;
same<{ cents: number }>()(valueOf(b.property(money, notNull())));

// Only a presence constraint that always applies rules out null, wherever it stands.
const Create = group('Create');
same<string>()(valueOf(string(size({ max: 1 }), b.label('A'), notNull({ message: 'm' }))));
same<string>()(valueOf(string(notBlank(), notNull({ groups: [Create] }))));
same<string | null>()(valueOf(string(notNull({ groups: [Create] }))));
same<string | null>()(valueOf(string(notBlank({ when: (order: { paid: boolean }) => order.paid }))));
same<string | null>()(valueOf(string(b.isNull(), b.constraint('Sku'), b.email())));
same<string>()(valueOf(string(compose('Zip', [notNull(), size({ max: 5 })], { single: true }))));
same<string | null>()(valueOf(string(compose('Zip', [size({ max: 5 })]))));
same<string | null>()(valueOf(string(compose('Zip', [notNull()], { groups: [Create] }))));
declare const unknownRule: b.Constraint<string>;
same<string | null>()(valueOf(string(unknownRule)));
same<string | null>()(valueOf(string(compose('Zip', [unknownRule]))));
same<string | undefined>()(valueOf(string(emptyAs(undefined))));
same<string>()(valueOf(string(emptyAs(''), size({ max: 1 }))));
same<number | ''>()(valueOf(integer(emptyAs(''))));
same<number>()(valueOf(integer(emptyAs(undefined), notNull())));

// Nesting and inheritance.
const Address = model({ city: string(notBlank()), zip: string() });
const Customer = model({ home: nested(Address, notNull()), others: list(nested(Address)) });
type AddressValue = { city: string; zip: string | null };
same<{ home: AddressValue; others: (AddressValue | null)[] | null }>()(valueOf(Customer));
const Postal = model({ zip: string(notNull()), floor: integer() }, { extends: Address });
same<{ city: string; zip: string; floor: number | null }>()(valueOf(Postal));
same<AddressValue & { note: string | null }>()(valueOf(model({ note: string() }, { extends: Address })));
export const writable = (address: b.Infer<typeof Address>): string => (address.city = 'Rome');

// An inline check gets the type of its property or object, without null.
string(
  notNull(),
  check('A', (text, { signal }) => (same<string>()(text), signal.aborted)),
);
same<number | null>()(valueOf(integer(check('A', (count) => (same<number>()(count), true)))));
list(
  nested(Address, notNull()),
  check('A', (rows) => (same<AddressValue[]>()(rows), true)),
);
nested(
  Address,
  check('A', async (address) => (same<AddressValue>()(address), true), { async: true }),
);
b.enumOf(
  ['S', 'M'],
  check('A', (code) => (same<'S' | 'M'>()(code), true)),
);
model({ floor: integer() }, { extends: Address, constraints: [check('A', (all) => all.floor !== 13)] });
model({ floor: integer() }, { extends: Address, constraints: [check('A', (all: AddressValue) => all.city !== '')] });
// error at `check('A', (all: AddressValue) => all.city !== '')`
model({ floor: integer() }, { constraints: [check('A', (all: AddressValue) => all.city !== '')] });
// error at `all.floor`: possibly 'null'
model({ floor: integer() }, { constraints: [check('A', (all) => all.floor > 0)] });
// error at `text`: possibly
string(check('A', (text) => text.length > 0, { checksNull: true }));
string(check('A', (text) => !!text, { checksNull: true }));

// A recursive model is annotated, and still checked.
interface CategoryValue {
  name: string;
  children: CategoryValue[] | null;
}
export const Category: b.Model<CategoryValue> = model({
  name: string(notBlank()),
  children: list(nested(() => Category, notNull())),
});
// error at `Loose`: Type 'null' is not assignable to type 'string'
export const Loose: b.Model<CategoryValue> = model({ name: string(), children: list(nested(() => Loose, notNull())) });

// The calls that carry a model's type on.
declare const body: unknown;
b.assertValid(Address, body);
same<AddressValue>()(body);
same<(id: number) => Promise<string>>()(b.validated(async (id: number) => `${id}`, { parameters: [integer()] }));
