import { boolean, describeConstraints, integer, list, long, model, pattern, string, validateValue } from 'bound-form';
import { parseValidators } from 'bound-form/rules';
import { expect, test } from 'vitest';

const messages = (p, value) => validateValue(model({ p }), 'p', value).map((violation) => violation.message);

test.each([
  ['required,minlength=5,maxlength=30', 'abc', ['size must be between 5 and 30']],
  ['required,minlength=5,maxlength=30', 'abcde', []],
  ['required,minlength=5,maxlength=30', null, ['must not be blank']],
  ['required', ' \t', ['must not be blank']],
  [' MaxLength = 2 , EMAIL ,', 'abc', ['size must be between 0 and 2', 'must be a well-formed email address']],
  ['minlength=2,email', null, []],
  ['regexp=\\p{Alpha}+=', 'ab=', []],
  ['regexp=\\p{Alpha}+=', 'ab=1', ['must match "\\p{Alpha}+="']],
  ['none', null, []],
  ['', null, []],
])('"%s" on the text %j', (shorthand, value, wanted) => {
  expect(messages(string(...parseValidators(shorthand)), value)).toEqual(wanted);
});

test('required takes 0 and false, and refuses an empty list', () => {
  const required = parseValidators('required');
  expect([...messages(integer(...required), 0), ...messages(boolean(...required), false)]).toEqual([]);
  expect(messages(list(string(), ...required), [''])).toEqual([]);
  expect(messages(list(string(), ...required), [])).toEqual(['must not be blank']);
  expect(describeConstraints(model({ p: integer(...required) }))[0].required).toBe(true);
});

test('bounds are exact', () => {
  const p = long(...parseValidators('min=-1,max=9007199254740993'));
  expect([-2, -1, '9007199254740993', '9007199254740994'].map((value) => messages(p, value).length)).toEqual([
    1, 0, 0, 1,
  ]);
});

test('checked and unchecked assert a boolean', () => {
  expect(messages(boolean(...parseValidators('checked')), false)).toEqual(['must be true']);
  expect(messages(boolean(...parseValidators('unchecked')), true)).toEqual(['must be false']);
});

test('the constraints mix with others', () => {
  expect(messages(string(...parseValidators('maxlength=1'), pattern(/a*/)), 'bb')).toHaveLength(2);
});

test.each([
  ['requird', 'the validators are required, minlength'],
  ['constructor', 'the validators are'],
  ['minlength', 'minlength takes a length'],
  ['minlength=-1', 'minlength takes a length'],
  ['max=1.5', 'max takes a whole number'],
  ['required=false', 'required takes no value'],
  ['min=1,min=2', 'min is given twice'],
  ['regexp=\\d{1,3}', 'javaPattern()'],
  ['regexp=a b', 'no comma and no space'],
  ['minlength=5,maxlength=2', 'min <= max'],
])('refuses "%s" with the cause', (shorthand, cause) => expect(() => parseValidators(shorthand)).toThrow(cause));
