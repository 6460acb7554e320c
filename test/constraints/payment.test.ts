import { bic, iban, string } from 'bound-form';
import { expect, test } from 'vitest';
import { messagesOf, passing } from './verdicts.js';

test('an IBAN passes in its electronic and its printed form', () => {
  const valid = [
    'DE89370400440532013000',
    'gb82 west 1234 5698 7654 32',
    'NO9386011117947',
    'FR1420041010050500013M02606',
  ];
  expect(passing(string(iban()), valid)).toEqual(valid);
});

test('an IBAN needs its check digits, a known country and the length of that country', () => {
  const withCheckDigits = (country, account) => {
    const digits = `${account}${country}00`.replace(/\D/g, (letter) => String(parseInt(letter, 36)));
    return country + String(98n - (BigInt(digits) % 97n)).padStart(2, '0') + account;
  };
  expect(withCheckDigits('DE', '370400440532013000')).toBe('DE89370400440532013000');
  const invalid = [
    'DE89370400440532013001',
    withCheckDigits('DE', '37040044053201300'),
    withCheckDigits('ZZ', '370400440532013000'),
  ];
  expect(passing(string(iban()), invalid)).toEqual([]);
  expect(messagesOf(string(iban()), 'DE')).toEqual(['must be a valid IBAN']);
});

test('a BIC has 8 or 11 characters, with letters for the country', () => {
  expect(passing(string(bic()), ['DEUTDEFF', 'deutdeff500', 'DEUTDEFF5', 'DEUT12FF', 'DEUT DEFF'])).toEqual([
    'DEUTDEFF',
    'deutdeff500',
  ]);
});
