import {
  integer,
  list,
  min,
  model,
  nested,
  notBlank,
  notNull,
  string,
  type Infer,
} from 'bound-form';

export const Item = model({
  article: string(notBlank({ message: 'Name the article' })),
  count: integer(
    notNull({ message: 'Enter a count' }),
    min(0, { message: 'Enter 0 or more' }),
  ),
});

export const Stock = model({ items: list(nested(Item, notNull()), notNull()) });

/** Ten thousand items, of which one far down has a count below zero. */
export const stock: Infer<typeof Stock> = {
  items: Array.from({ length: 10_000 }, (_, index) => ({
    article: `Article ${index + 1}`,
    count: index === 7413 ? -3 : (index * 37) % 200,
  })),
};
