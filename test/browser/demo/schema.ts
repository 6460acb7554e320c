import { expect, test } from 'vitest';
import { expectAccessible, open, see, sent, summary, user } from '../demo-setup.js';

test('the invoice reads German numbers, checks across fields early, and sends the output of its schema', async () => {
  await open('From a zod schema');
  expect(await user.value('Price')).toBe('1249,5');
  await user.enter('Limit', '1.200,50');
  await see(() => user.description('Limit')).toMatch(/The lines cost more than this$/);
  await user.click('Send');
  await see(summary).toEqual([
    'Email: Enter an email address',
    'Limit: The lines cost more than this',
    'Card number: Enter a value',
  ]);
  await expectAccessible();

  await user.enter('Price', '1.200,5');
  await user.enter('Email', 'Ann@Example.com');
  await user.enter('Card number', '1234');
  await user.choose('Pay by', 'I');
  await user.find('Days to pay');
  await user.click('Send');
  await see(sent).toEqual({
    email: 'ann@example.com',
    lines: [{ item: 'Desk', price: 1200.5 }],
    limit: 1200.5,
    payment: { type: 'invoice', days: 30 },
  });
  expect([await user.value('Email'), await user.value('Days to pay')]).toEqual(['Ann@Example.com', '']);
});
