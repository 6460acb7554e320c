import type { ComponentType } from 'react';
import { ArticleEditor } from '../examples/article/article-editor.js';
import { Booking } from '../examples/custom-constraint/booking.js';
import { UserEditor } from '../examples/domain-object/user-editor.js';
import { Login } from '../examples/login/login.js';
import { OrderForm } from '../examples/order/order-form.js';
import { Playground } from '../examples/playground/playground.js';
import { InvoiceForm } from '../examples/schema/invoice-form.js';
import { SignUp } from '../examples/sign-up/sign-up.js';
import { StockTable } from '../examples/virtual-table/stock-table.js';
import { Wizard } from '../examples/wizard/wizard.js';

/** One page of the gallery. In its texts, backticks mark code. */
export interface Example {
  /** Its folder in `examples`, and its address. */
  readonly id: string;
  readonly title: string;
  readonly lead: string;
  readonly tries: readonly string[];
  readonly Component: ComponentType;
  /** The files to show, relative to its folder. */
  readonly files: readonly string[];
  /** Takes the whole width, with its source below. */
  readonly isWide?: boolean;
}

const textField = '../text-field.tsx';

export const examples: readonly Example[] = [
  {
    id: 'login',
    title: 'Login',
    lead: 'State the rules once, in a model. Labels, errors, focus and ARIA come wired, and a keystroke needs no render.',
    tries: ['Type `anna42` and press Tab', 'Submit the empty form'],
    Component: Login,
    files: ['login.tsx'],
  },
  {
    id: 'schema',
    title: 'From a zod schema',
    lead: 'Keep the schema that you have. It gives every verdict, while the form reads numbers as a German user types them.',
    tries: [
      'Enter `1.200,50` as the limit, with no email',
      'Pay by invoice, and leave the days empty',
      'Send `Ann@Example.com`',
    ],
    Component: InvoiceForm,
    files: ['invoice-form.tsx', 'invoice.ts', textField],
  },
  {
    id: 'domain-object',
    title: 'Live domain object',
    lead: 'Bind an instance of your own class, both ways. Only a value that parses and passes its rules reaches it.',
    tries: ['Enter `yesterday` as the birth date', 'Enter `17` as the age', 'Enter `1.234,50` as the balance'],
    Component: UserEditor,
    files: ['user-editor.tsx', 'user.ts', 'live-object.tsx', textField],
  },
  {
    id: 'custom-constraint',
    title: 'Custom constraint',
    lead: 'A constraint is data: a name and attributes. Register a checker for the name, or leave it to the server.',
    tries: ['Enter `9` guests and press Tab', 'Find `Voucher` in the inspector'],
    Component: Booking,
    files: ['booking.tsx', textField],
  },
  {
    id: 'order',
    title: 'Order',
    lead: 'Rows, exact decimals and a rule across two dates. The locale changes every text, and no value.',
    tries: ['Deliver by `3/1/2030`', 'Break a price, then move its row', 'Switch to Arabic'],
    Component: OrderForm,
    files: ['order-form.tsx', 'order.ts', 'lines.tsx', 'texts.ts', textField],
  },
  {
    id: 'wizard',
    title: 'Wizard',
    lead: 'A job application, checked a step at a time. The level picks the group of constraints that applies.',
    tries: ['Give a junior `10` years', 'Change the level to Senior', 'Go back and forth'],
    Component: Wizard,
    files: ['wizard.tsx', 'application.ts', textField],
  },
  {
    id: 'sign-up',
    title: 'Sign-up',
    lead: 'An async check, a file, and a real endpoint that validates the same model. Its errors land on the fields.',
    tries: ['Ask for the name `admin`', 'Submit with `anna@example.com`', 'Upload a text file renamed to `.png`'],
    Component: SignUp,
    files: ['sign-up.tsx', 'account.ts', 'server.ts', textField],
  },
  {
    id: 'article',
    title: 'Article editor',
    lead: 'It saves as you pause, and keeps what it cannot save through a reload. Publish has rules of its own.',
    tries: [
      'Write a title of more than 40 characters',
      'Enter `soon` as the minutes, and reload',
      'Publish with no text',
      'Go offline and type',
    ],
    Component: ArticleEditor,
    files: ['article-editor.tsx', 'article.ts', 'save-status.tsx', 'server.ts'],
  },
  {
    id: 'virtual-table',
    title: 'Virtual table',
    lead: 'Ten thousand rows in TanStack Virtual. Those off screen keep their text and are checked like the rest.',
    tries: ['Save, and see where it takes you', 'Enter `many` as a count, scroll away, and save'],
    Component: StockTable,
    files: ['stock-table.tsx', 'stock.ts'],
  },
  {
    id: 'playground',
    title: 'Playground',
    lead: 'Edit or paste a rules file or an OpenAPI schema, and get a form. Its hints come from `describeConstraints`.',
    tries: ['Change a `max`', 'Pick the group `Business`', 'Paste your own API'],
    Component: Playground,
    files: ['playground.tsx', 'read-rules.ts', 'rules-form.tsx', 'any-field.tsx', 'boundary.tsx'],
    isWide: true,
  },
];
