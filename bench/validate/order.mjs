/** Describes an order with a library's own builders, so that all contenders check the same 44 values. */
export function describeOrder({ text, matching, email, integer, number, object, list, root = object }) {
  return root({
    id: matching(/^ORD-\d{6}$/),
    firstName: text(2, 30),
    lastName: text(2, 30),
    email: email(),
    phone: matching(/^\+\d{7,15}$/),
    age: integer(18, 120),
    discount: number(0, 100),
    currency: matching(/^[A-Z]{3}$/),
    note: text(1, 200),
    priority: integer(1, 5),
    address: object({ street: text(2, 60), city: text(2, 40), zip: matching(/^\d{5}$/), country: text(2, 3) }),
    items: list(object({ sku: matching(/^[A-Z]{3}-\d{4}$/), quantity: integer(1, 99), price: number(0, 10_000) })),
  });
}

/** A valid order of ten items. `seed` is from 0 to 99. */
export function validOrder(seed) {
  const item = (_, line) => ({ sku: `KEY-${2000 + seed + line}`, quantity: 1 + line, price: 4.25 + line });
  return {
    id: `ORD-${500_000 + seed}`,
    firstName: 'Kim',
    lastName: `Customer ${seed}`,
    email: `kim${seed}@example.org`,
    phone: '+4930123456',
    age: 18 + seed,
    discount: 7.5,
    currency: 'CHF',
    note: 'Please ring twice',
    priority: 3,
    address: { street: `Hill Road ${seed}`, city: 'Berlin', zip: '10115', country: 'DE' },
    items: Array.from({ length: 10 }, item),
  };
}

/** How many rules `invalidOrder` breaks. */
export const ERROR_COUNT = 10;

export function invalidOrder(seed) {
  const order = validOrder(seed);
  Object.assign(order, { id: '17', firstName: 'K', email: 'none', age: 9, discount: 150 });
  Object.assign(order.address, { city: 'B', zip: '10' });
  order.items[0].sku = '-';
  order.items[5].quantity = 0;
  order.items[9].price = -2;
  return order;
}
