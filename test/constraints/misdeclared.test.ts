import * as api from 'bound-form';
import { loadRules } from 'bound-form/rules';
import { expect, test } from 'vitest';

test.each([
  ['size', [{ min: 5, max: 2 }], 'Size needs 0 <= min <= max, not min 5 and max 2.'],
  ['size', [5], 'Size needs { min, max }.'],
  ['length', [{ min: -1 }], 'Length needs 0 <= min <= max'],
  ['min', [NaN], 'Min needs a finite number as its bound, not NaN.'],
  ['decimalMax', ['1,5'], 'DecimalMax needs a finite number as its bound, not "1,5".'],
  ['digits', [{ integer: 2 }], 'Digits needs integer and fraction'],
  ['pattern', ['[a-z]+'], 'Pattern needs a RegExp.'],
  ['email', [{ regexp: '.+' }], 'Email needs a RegExp.'],
  ['javaPattern', [/a/], "Pattern needs a regexp in Java's syntax, as a string."],
  ['javaPattern', [], "Pattern needs a regexp in Java's syntax, as a string."],
  ['javaPattern', ['[a-z'], '"[a-z" has an unclosed character class'],
  ['javaPattern', ['a', { flags: ['i'] }], 'Pattern needs a list of flags from UNIX_LINES'],
  ['uuid', [{ version: [] }], 'UUID needs a list of numbers from 1 to 15 as its version.'],
  ['isbn', [{ type: 'ISBN13' }], 'one of ISBN_13, ISBN_10, ANY as its type, not ISBN13'],
  ['luhnCheck', [{ startIndex: 3, endIndex: 1 }], 'LuhnCheck needs 0 <= startIndex <= endIndex'],
  ['fileType', [{}], 'FileType needs extensions or mediaTypes.'],
  ['fileType', [{ extensions: ['*.pdf'] }], "FileType needs extensions such as ['pdf']"],
])('%s(%j) throws at once', (factory, args, message) => {
  expect(() => api[factory](...args)).toThrow(message);
});

test('an attribute of the wrong type in loaded rules is not guessed at', () => {
  const p = { type: 'BigDecimal', constraints: [{ type: 'DecimalMin', value: '1', inclusive: 'false' }] };
  expect(() => loadRules({ models: { M: { properties: { p } } } })).toThrow(/inclusive/);
});
