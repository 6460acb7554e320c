import { constraint, createRegistry, model, property, stringConverter, validateValue } from 'bound-form';
import { javaInterpolator } from 'bound-form/rules';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const registry = createRegistry();
registry.register({ constraint: 'Rule', checksNull: true, checker: () => () => false });

function word(message, { value = 'a', bundle = {}, locale = 'en', attributes = { min: 2, max: 2000 } } = {}) {
  const rule = constraint('Rule', { ...attributes, message });
  const User = model({ name: property(stringConverter(), rule) }, { name: 'User' });
  const settings = { registry, locale, interpolator: javaInterpolator, messages: { root: bundle } };
  return validateValue(User, 'name', value, settings)[0].message;
}

describe('keys and attributes', () => {
  test('any standard message can be quoted', () => {
    expect(word('{org.hibernate.validator.constraints.Range.message}!')).toBe('must be between 2 and 2000!');
    const attributes = { value: '5', inclusive: false };
    expect(word('{jakarta.validation.constraints.DecimalMax.message}', { attributes })).toBe('must be less than 5');
  });

  test('a bundle text that quotes its own key gets the standard one, and other cycles end', () => {
    const key = 'jakarta.validation.constraints.NotNull.message';
    expect(word(`{${key}}`, { bundle: { [key]: `Sorry: {${key}}` } })).toBe('Sorry: must not be null');
    expect(word('{a}', { bundle: { a: '1{b}', b: '2{a}' } })).toBe('12{a}');
  });

  test('a function gets the values, and its result is final', () => {
    const f = ({ min, validatedValue, label, path, locale }) =>
      `${[min, validatedValue, label, path, locale]} {max} \\{`;
    expect(word('{f} {max}', { bundle: { f, name: 'Name' } })).toBe('2,a,Name,name,en {max} \\{ 2000');
  });

  test('an error in a message function is not swallowed', () => {
    expect(() => word('{f}', { bundle: { f: ({ nothing }) => nothing.length } })).toThrow(TypeError);
  });

  test.each([
    ['${min}', '$2'],
    ['${ min }', '2'],
    ['{label}', 'name'],
    ['{min} {', '{min} {'],
    ['{{min}}', '{{min}}'],
    ["${'\\{x\\}'}", '{x}'],
  ])('%s reads %s', (template, text) => expect(word(template)).toBe(text));
});

describe('expressions', () => {
  test.each([
    ['1 + 2 * 3 - -1', '8'],
    ['max mod 7 eq 5 and not false', 'true'],
    ['min > 5 ? nope : min ge 2 ? 1 : 0', '1'],
    ['true or nope', 'true'],
    ["min += 'x' += 1 + 1", '2x2'],
    ['9007199254740993 + 2', '9007199254740995'],
    ["'b' > 'a' && null != 0 && !(null < 1)", 'true'],
    ['max / 16 / min', '62.5'],
  ])('%s is %s', (source, text) => expect(word(`\${${source}}`)).toBe(text));

  test.each([
    ['validatedValue > 9', '12.50', 'true'],
    ["validatedValue > '9'", '12.50', 'true'],
    ['validatedValue - 0.2', '0.30', '0.10'],
    ['validatedValue.start.city', { start: { city: 'Rome' } }, 'Rome'],
    ["validatedValue['k']", new Map([['k', 'v']]), 'v'],
    ['empty validatedValue', new Set(), 'true'],
    ['validatedValue', new Set([1, null]), '[1, null]'],
    ['validatedValue', { toString: 1 }, '{toString=1}'],
    ['validatedValue.constructor', {}, ''],
    ['validatedValue.__proto__', {}, ''],
  ])('%s of %j is "%s"', (source, value, text) => expect(word(`\${${source}}`, { value })).toBe(text));

  test.each([
    'nope',
    'constructor',
    'validatedValue.run()',
    'validatedValue.run',
    'min = 3',
    '1 +',
    "'a",
    'min ? 1 : 2',
  ])('%s is shown as written', (source) =>
    expect(word(`\${${source}} {min}`, { value: { run: () => 1 } })).toBe(`\${${source}} 2`),
  );
});

test.each([
  ['%,.2f', 1234.005, 'es', '1.234,01'],
  ['%,d', 12345678, 'en-IN', '12,345,678'],
  ['%,d', 9007199254740993n, 'de', '9.007.199.254.740.993'],
  ['%(,.1f', -1234.56, 'en', '(1,234.6)'],
  ['%+08.2f', -1.5, 'en', '-0001.50'],
  ['%.1f', 1e21, 'en', '1000000000000000000000.0'],
  ['%5s|%<-4S|%<.1s', 'ab', 'en', '   ab|AB  |a'],
  ['%#06x', 255, 'en', '0x00ff'],
  ['%1$td.%1$tm.%1$tY %1$tT', '2026-06-05T09:05', 'en', '05.06.2026 09:05:00'],
  ['%tR', '09:05:07', 'en', '09:05'],
  ['%d', 1.5, 'en', undefined],
  ['%s %s', 'a', 'en', undefined],
])('formatter.format with %s of %s in %s', (format, value, locale, text) => {
  const template = `\${formatter.format('${format}', validatedValue)}`;
  expect(word(template, { value, locale })).toBe(text ?? template);
});

describe("Spring's arguments", () => {
  const coded = (text, options = {}) =>
    word('unused', { ...options, bundle: { Rule: text, 'user.name': 'Name', ...options.bundle } });

  test.each([
    ["{0} can''t exceed {1}", "Name can't exceed 2,000"],
    ["{0} can't exceed {1}", 'Name cant exceed {1}'],
    ["'{0}' is bad", '{0} is bad'],
    ['{2} {3}', '2 {3}'],
    ['{1,number,#} {2,number,0.00}', '2000 2.00'],
    ['{2,choice,1#one letter|1<{2} letters}', '2 letters'],
    ['at least {min}', 'at least 2'],
  ])('under a code, %s reads %s', (text, wanted) => expect(coded(text)).toBe(wanted));

  test('numbers follow the locale, with three digits at most', () => {
    expect(coded('{1}', { locale: 'de', attributes: { value: 1234.5678 } })).toBe('1.234,568');
  });

  test('an attribute that is text may be a key', () => {
    expect(coded('{1} {2}', { attributes: { a: 'other', b: "it's" }, bundle: { other: 'Other' } })).toBe("Other it's");
  });

  test("a constraint's own message is a MessageFormat only when it holds {0}", () => {
    expect(word("{0} isn''t {min} to {1}")).toBe("name isn't 2 to 2,000");
    expect(word("isn''t {1}")).toBe("isn''t {1}");
  });
});

test("the user's value comes out as it went in", () => {
  const piece = fc.constantFrom('{', '}', '$', '\\', "'", '{0}', '{min}', '${1+1}', '%s', '$&', '\uffff0\uffff');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (value) => {
      const template = "{0} ${validatedValue} ${formatter.format('%s', validatedValue)} {min}";
      expect(word(template, { value })).toBe(`name ${value} ${value} 2`);
    }),
    { seed: 1 },
  );
});
