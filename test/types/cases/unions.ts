import { check, enumOf, integer, list, model, nested, notNull, string, union, type Model } from 'bound-form';
import { same, valueOf } from './same.js';

const Card = model({ number: string(notNull()), code: integer() });
const Bank = model({ type: string(), code: string() });
const Payment = union('type', { card: Card, bank: Bank });
type Payment = { type: 'card'; number: string; code: number | null } | { type: 'bank'; code: string | null };

same<Payment>()(valueOf(Payment));
same<Payment[] | null>()(valueOf(list(nested(Payment, notNull()))));

const payment = valueOf(Payment);
if (payment.type === 'card') same<number | null>()(payment.code);
// error at `number`
void payment.number;

// A key is text, unless its variant says otherwise.
same<{ v: '1' } | { v: 2 }>()(valueOf(union('v', { 1: model({}), 2: model({ v: enumOf([2]) }) })));

// A rule on the union sees every variant.
union('type', { card: Card, bank: Bank }, { constraints: [check('Rule', (it) => it.type === 'bank' || !it.number)] });

type Sum = { op: 'value'; value: number } | { op: 'add'; terms: Sum[] };
export const Sum: Model<Sum> = union('op', {
  value: model({ value: integer(notNull()) }),
  add: model({
    terms: list(
      nested(() => Sum, notNull()),
      notNull(),
    ),
  }),
});

// A base may list submodels that extend it, with no annotation.
const Shape = model({ kind: string() }, { discriminator: 'kind', submodels: () => ({ round: Circle }) });
const Circle = model({ radius: integer(notNull()) }, { extends: Shape });
same<{ kind: string | null; radius: number }>()(valueOf(Circle));
// error at `round`
model({}, { submodels: { round: Circle } });
