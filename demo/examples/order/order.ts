import {
  check,
  date,
  decimal,
  digits,
  integer,
  label,
  list,
  model,
  nested,
  notBlank,
  notEmpty,
  notNull,
  positive,
  range,
  string,
} from 'bound-form';

// A {key} is looked up in the bundle of the form's locale.
export const Line = model({
  item: string(label('{item}'), notBlank()),
  quantity: integer(
    label('{quantity}'),
    notNull(),
    range({ min: 1, max: 999 }),
  ),
  price: decimal(
    label('{price}'),
    notNull(),
    positive(),
    digits({ integer: 6, fraction: 2 }),
  ),
});

export const Order = model(
  {
    from: date(label('{from}'), notNull()),
    until: date(label('{until}'), notNull()),
    lines: list(nested(Line, notNull()), label('{lines}'), notEmpty()),
  },
  {
    constraints: [
      check('Period', ({ from, until }) => !from || !until || from <= until, {
        path: 'until',
        message: '{period}',
      }),
    ],
  },
);
