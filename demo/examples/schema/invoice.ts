import * as z from 'zod';

const Line = z.object({
  item: z.string().trim().min(1, 'Name the item'),
  price: z.number().positive('Enter more than 0'),
});

const Payment = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('card'),
    number: z.string().regex(/^(\d ?){16}$/, 'Enter 16 digits'),
  }),
  z.object({
    type: z.literal('invoice'),
    days: z.int().max(60, 'Enter at most 60').default(30),
  }),
]);

/** Plain zod, which a server could use as it is. */
export const InvoiceSchema = z
  .object({
    email: z.email('Enter an email address').toLowerCase(),
    lines: z.array(Line).min(1, 'Add a line'),
    limit: z.number().optional(),
    payment: Payment,
  })
  .refine(
    ({ lines, limit = Infinity }) =>
      lines.reduce((sum, line) => sum + line.price, 0) <= limit,
    { path: ['limit'], error: 'The lines cost more than this' },
  );
