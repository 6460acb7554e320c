import * as is from 'bound-form';

export interface Speaker {
  id: number;
  name: string;
}

export const speakers: Speaker[] = [
  { id: 1, name: 'Ada' },
  { id: 2, name: 'Grace' },
  { id: 3, name: 'Grace' },
  { id: 4, name: 'Linus' },
];

/** One property for each control. Each is required, so that each can show an error. */
export const Talk = is.model({
  title: is.string(is.notBlank(), is.size({ max: 20, severity: 'warning', message: 'may be cut off' })),
  password: is.string(is.notBlank()),
  summary: is.string(is.notBlank()),
  seats: is.integer(is.notNull(), is.max(500)),
  fee: is.decimal(is.notNull()),
  day: is.date(is.notNull()),
  startTime: is.time(is.notNull()),
  level: is.enumOf(['BEGINNER', 'EXPERT'], is.notNull()),
  room: is.enumOf(['MAIN_HALL', 'STUDIO'], is.notNull()),
  languages: is.list(is.enumOf(['ENGLISH', 'GERMAN', 'FRENCH']), is.notEmpty()),
  speaker: is.nested(
    is.modelFor<Speaker>()({ id: is.integer(is.notNull()), name: is.string(is.notNull()) }),
    is.notNull(),
  ),
  tags: is.list(is.string(is.size({ max: 8 })), is.notEmpty()),
  slides: is.file(is.notNull()),
  recorded: is.boolean(is.assertTrue()),
  terms: is.boolean(is.assertTrue(), is.label('I accept the terms')),
});

export const Programme = is.model({ talks: is.list(is.nested(Talk)) });

const Payment = is.union('method', {
  card: is.model({ cardNumber: is.string(is.notBlank()) }),
  invoice: is.model({ dueDate: is.date() }),
});

export const Order = is.model({
  customerName: is.string(is.notBlank()),
  priority: is.enumOf(['NORMAL', 'URGENT']),
  payment: is.nested(Payment, is.notNull()),
  lines: is.list(is.nested(is.model({ product: is.string(is.notBlank()), quantity: is.integer() })), is.notEmpty()),
  discounts: is.map(is.string(), is.decimal()),
});
