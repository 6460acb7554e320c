import { validateValue } from 'bound-form';
import { loadRules } from 'bound-form/rules';
import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { library } from '../../src/logic/library/table.js';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
beforeEach(() => void warn.mockClear());

const VALUE = ['get', 'value'];
let loads = 0;

/** Each rule has a name of its own, as the console hears of each only once. */
function load(body, more = {}) {
  const $logic = { input: 'Object', parameters: ['value', 'context'], body, ...more };
  const constraints = [{ type: `Rule${loads++}`, message: 'bad', $logic }];
  const { models } = loadRules({ version: 2, models: { M: { properties: { p: { type: 'Object', constraints } } } } });
  return (value) => validateValue(models.M, 'p', value).map(({ message }) => message);
}

/** Logic that takes some steps and then refuses. */
const refusing = (steps, more) => load(['do', ...steps, false], more);
const times = (count, ...steps) => [
  'do',
  ['set', 'n', 0],
  ['while', ['<', ['get', 'n'], count], ['set', 'n', ['+', ['get', 'n'], 1]], ...steps],
];
const doubling = (name, start, step) => ['do', ['set', name, start], times(40, ['set', name, step(['get', name])])];
const text = (length) => ['String.repeat(int)', 'a', length];
const negated = (count) => Array.from({ length: count }).reduce((inner) => ['!', inner], false);
const decimal = (digits) => ['BigDecimal.new(String)', digits];

describe('a run leaves the value to the server, and says why,', () => {
  const recursion = { functions: { f: { parameters: [], body: ['call', 'f'] } } };
  const steps = 'more than 1000000 steps';
  const memory = 'too much memory';

  test.each([
    ['in an endless loop', ['while', true], steps],
    ['in one that catches everything', ['while', true, ['try', ['while', true], [['Throwable'], null]]], steps],
    ['in an endless stream', ['IntStream.sum()', ['IntStream.range(int,int)', 0, 2147483647]], /steps|memory/],
    ['in a regexp that backtracks', ['String.matches(String)', text(40), '(a|a)*\\1b'], steps],
    ['in endless recursion', ['call', 'f'], 'more than 100 calls', recursion],
    [
      'in a constant that needs itself',
      ['constant', 'c'],
      'more than 100 calls',
      { constants: { c: ['constant', 'c'] } },
    ],
    ['for a text that doubles', doubling('s', 'a', (s) => ['concat', s, s]), /steps|memory/],
    ['for a repeated text', text(2147483647), memory],
    [
      'for a replacement that multiplies',
      ['String.replace(CharSequence,CharSequence)', text(9000), 'a', text(9000)],
      memory,
    ],
    ['for a huge array', ['filled', 2147483647, 0], memory],
    [
      'for the text of lists that share their parts',
      ['concat', ['do', doubling('l', 1, (l) => ['Arrays.asList(Object[])', ['array', l, l]]), ['get', 'l']]],
      /steps|memory/,
    ],
    [
      'for a number that squares itself',
      doubling('d', decimal('7'), (d) => ['BigDecimal.multiply(BigDecimal)', d, d]),
      /digits|large/,
    ],
    [
      'for a huge exponent',
      ['BigDecimal.add(BigDecimal)', decimal('1E+999999999'), decimal('1')],
      /digits|large|steps/,
    ],
    [
      'for endless violations',
      [
        'while',
        true,
        [
          'Violation.addConstraintViolation()',
          ['Context.buildConstraintViolationWithTemplate(String)', ['get', 'context'], 'x'],
        ],
      ],
      memory,
    ],
    [
      'for a far year',
      ['LocalDate.plusYears(long)', ['LocalDate.parse(CharSequence)', '9999-01-01'], ['long', 1]],
      /year|time/,
    ],
    ['where Java throws', ['/', 1, 0], 'throws ArithmeticException'],
    ['for an argument of another type', ['String.trim()', 1], 'for a String'],
  ])('%s', (_, code, reason, more = {}) => {
    expect(refusing([code], more)('x')).toEqual([]);
    expect(warn.mock.calls.join()).toMatch(reason);
  });
});

test('a run within the limits gives its verdict, each time anew', () => {
  const check = refusing([times(60_000), text(1_000_000)]);
  expect([1, 2, 3, 4, 5].map(check)).toEqual(Array(5).fill(['bad']));
});

describe('logic cannot', () => {
  const add = (list) => ['Collection.add(Object)', list, 1];

  test.each([
    ['a list', [1], add(VALUE)],
    ['a list within it', { a: [] }, add(['Map.get(Object)', VALUE, 'a'])],
    ['a map', {}, ['Map.put(Object,Object)', VALUE, '__proto__', 1]],
    ['an item', [1], ['put', VALUE, 0, 2]],
    ['an object', { a: 1 }, ['assign', VALUE, 'a', 2], { input: ['object', 'This'] }],
  ])('change %s of its value', (_, value, code, more = {}) => {
    const before = structuredClone(value);
    expect(refusing([code], more)(value)).toEqual([]);
    expect(value).toEqual(before);
  });

  test('keep anything in a constant', () => {
    expect(refusing([add(['constant', 'seen'])], { constants: { seen: ['ArrayList.new()'] } })('x')).toEqual([]);
  });

  test.each(['constructor', '__proto__', 'toString'])('read the inherited %s', (name) => {
    const isThere = (code) => ['!', ['same', code, null]];
    const reads = [
      ['read', VALUE, name, 'Object'],
      ['field', ['new', 'A'], name],
      ['get', name],
    ];
    expect(load(['||', ...reads.map(isThere)], { input: ['object', 'This'] })({})).toEqual(['bad']);
  });

  test("make a template of a user's text", () => {
    const built = [
      'Context.buildConstraintViolationWithTemplate(String)',
      ['get', 'context'],
      ['concat', 'not ', VALUE],
    ];
    const typed = '${1+1} {jakarta.validation.constraints.Null.message} \\{';
    expect(refusing([['Violation.addConstraintViolation()', built]])(typed)).toEqual(['bad', `not ${typed}`]);
  });
});

test.each([
  ['a function of JavaScript', ['eval', '1'], {}, 'no form or function "eval"'],
  ['an inherited name as a form', ['constructor', 'return 1'], {}, 'no form or function "constructor"'],
  ['an inherited name as a function', ['call', 'toString'], {}, 'one of its functions, not "toString"'],
  ['an inherited name as a type', true, { input: 'constructor' }, '"constructor" is no type of input'],
  ['a missing operand', ['String.trim()'], {}, '1 operands of String.trim()'],
  ['a spare operand', ['!', true, true], {}, 'the operands "code" of !'],
  ['an object as code', { toString: 1 }, {}, 'expected code'],
  ['a fraction as code', 1.5, {}, 'expected code, not 1.5'],
  ['an unknown constant of an enum', ['enum', 'Month', 'SMARCH'], {}, 'has no constant SMARCH'],
  ['an unknown key', true, { imports: [] }, 'not "imports"'],
  ['code that nests too deeply', negated(61), {}, 'nested more than 60 levels'],
])('loading refuses %s, and says where', (_, body, more, message) => {
  expect(() => load(body, more)).toThrow(message);
  expect(() => load(body, more)).toThrow('constraints[0].$logic');
});

test('code may nest 60 levels deep', () => {
  expect(load(negated(60))('x')).toEqual(['bad']);
});

test('any function with any arguments ends in a verdict, and leaves the value and the prototypes alone', () => {
  const operands = [
    ...[
      null,
      true,
      0,
      -1,
      2147483647,
      '',
      '__proto__',
      '(a*)*b',
      '%999d',
      VALUE,
      ['get', 'context'],
      ['long', 2147483647],
    ],
    ...[['Map.get(Object)', VALUE, 'list'], ['array', 'b', 'a'], ['lambda', ['x'], ['get', 'x']], decimal('1E+3999')],
    ...[
      ['ArrayList.new()'],
      ['HashMap.new()'],
      ['StringBuilder.new()'],
      ['LocalDate.parse(CharSequence)', '2024-02-29'],
    ],
  ];
  const prototypes = () => [Object, Array, String, Function].map(({ prototype }) => Reflect.ownKeys(prototype));
  const before = prototypes();
  const draws = fc.sample(fc.array(fc.constantFrom(...operands), { minLength: 21, maxLength: 21 }), {
    seed: 1,
    numRuns: 997,
  });
  const verdicts = [...library().values()].flatMap(({ id, parameters, isStatic }, index) =>
    [0, 1].map((round) => {
      const given = draws[(index * 2 + round) % draws.length].slice(0, parameters.length + Number(!isStatic));
      const value = { list: ['b', 'a'] };
      const found = refusing([[id, ...given]])(value);
      expect(value, id).toEqual({ list: ['b', 'a'] });
      return found.length > 0;
    }),
  );
  expect(new Set(verdicts)).toEqual(new Set([true, false]));
  expect(prototypes()).toEqual(before);
});
