import { describe, expect, test, vi } from 'vitest';
import {
  assertValid,
  boolean,
  check,
  ConstraintViolationError,
  date,
  emptyAs,
  integer,
  list,
  map,
  min,
  model,
  modelFor,
  nested,
  notBlank,
  notNull,
  pattern,
  set,
  size,
  string,
  validate,
  validateProperty,
  validateValue,
  withoutCascade,
} from 'bound-form';
import { found, said } from './found.js';

const Car = model({ licensePlate: string(notNull(), size({ min: 2, max: 14 })) });
const Garage = model({ cars: set(nested(Car)), office: nested(Car, withoutCascade()) }, { name: 'Garage' });

describe('cascades', () => {
  test.each([[Array], [Set]])('a garage reports cars[].licensePlate for each car in its %o', (Sort) => {
    const cars = [{ licensePlate: 'DD-AB-123' }, { licensePlate: 'D' }, {}];
    expect(said(validate(Garage, { cars: Sort === Set ? new Set(cars) : cars }))).toEqual([
      'cars[].licensePlate: size must be between 2 and 14',
      'cars[].licensePlate: must not be null',
    ]);
  });

  test('stop at null, and at withoutCascade', () => expect(validate(Garage, { cars: [null], office: {} })).toEqual([]));

  test('reach the keys and values of a Map as of a plain object', () => {
    const M = model({ stock: map(integer(min(1)), nested(Car)) });
    for (const stock of [{ 0: {} }, new Map([[0, {}]])]) {
      expect(found(validate(M, { stock }))).toEqual(['stock[0] Min', 'stock[0].licensePlate NotNull']);
    }
  });

  test('are not followed by validateProperty, unless its path leads inside', () => {
    const garage = { cars: [{ licensePlate: 'OK' }, {}] };
    expect(validateProperty(Garage, garage, 'cars')).toEqual([]);
    expect(found(validateProperty(Garage, garage, 'cars[1].licensePlate'))).toEqual(['cars[].licensePlate NotNull']);
    expect(validateProperty(Garage, garage, 'cars[2].licensePlate')).toEqual([]);
  });
});

test('a path that the model lacks is an error that lists its properties', () => {
  expect(() => validateValue(Garage, 'car', 1)).toThrow('Garage has no path "car". Its properties are: cars, office.');
  expect(() => validateProperty(Garage, {}, '')).toThrow('Name a property');
});

test('a getter of a class is checked, and a frozen object is only read', () => {
  class Line {
    #count = 0;
    get total() {
      return this.#count * 2;
    }
  }
  expect(found(validate(modelFor()({ total: integer(min(1)) }), Object.freeze(new Line())))).toEqual(['total Min']);
});

test("the '' of emptyAs counts as null for a number, and as text for a string", () => {
  const M = model({ a: integer(emptyAs(''), notNull(), min(1)), b: string(emptyAs(''), notNull(), pattern(/x/)) });
  expect(found(validate(M, { a: '', b: '' }))).toEqual(['a NotNull', 'b Pattern']);
});

describe('when', () => {
  const when = (parcel) => parcel.shipped;
  const Parcel = model({
    shipped: boolean(),
    code: string(notBlank({ when })),
    tags: list(string(notBlank({ when }))),
  });

  test('gets the nearest object, also for the elements of a list', () => {
    const parcels = [
      { shipped: false, tags: [''] },
      { shipped: true, tags: [''] },
    ];
    expect(found(validate(model({ parcels: list(nested(Parcel)) }), { parcels }))).toEqual([
      'parcels[1].code NotBlank',
      'parcels[1].tags[0] NotBlank',
    ]);
  });

  test('counts in validateProperty, and is skipped by validateValue', () => {
    expect(found(validateProperty(Parcel, { shipped: true }, 'code'))).toEqual(['code NotBlank']);
    expect(validateValue(Parcel, 'code', null)).toEqual([]);
  });

  test('on a rule of a nested model gets that object', () => {
    const Inner = model({ shipped: boolean() }, { constraints: [check('Never', () => false, { when })] });
    const M = model({ a: nested(Inner), b: nested(Inner) });
    expect(found(validate(M, { shipped: true, a: {}, b: { shipped: true } }))).toEqual(['b Never']);
  });
});

describe('a rule on an object', () => {
  const period = (options, rule = () => false) =>
    model({ start: date(), end: date(), days: list(integer()) }, { constraints: [check('Period', rule, options)] });

  test('reports on the object, on one property or on several', () => {
    const paths = [undefined, 'end', ['start', 'end']].map((path) => validate(period({ path }), {}).map((v) => v.path));
    expect(paths).toEqual([[''], ['end'], ['start', 'end']]);
  });

  test('places and words each of its own reports, below its object', () => {
    const rule = (_, { report }) => {
      report({ path: 'days[1]', message: 'is a holiday' });
      report({ path: 'start' });
      report({ message: 'is too long' });
      return false;
    };
    const M = model({ stays: list(nested(period({ message: 'is wrong' }, rule))) });
    expect(said(validate(M, { stays: [{}] }))).toEqual([
      'stays[0].days[1]: is a holiday',
      'stays[0].start: is wrong',
      'stays[0]: is too long',
    ]);
  });

  test('cannot be declared on a property that the model lacks', () => {
    expect(() => validate(period({ path: 'ned' }), {})).toThrow(
      'Period reports on "ned", but its model has only: start, end',
    );
  });

  test('does not run on an object that holds a value of the wrong type', () => {
    const rule = vi.fn();
    expect(found(validate(period({}, rule), { days: ['1'] }))).toEqual(['days[0] typeMismatch']);
    expect(rule).not.toHaveBeenCalled();
  });
});

describe.each([
  ['a rule', (rule) => model({ a: string(notNull()) }, { constraints: [check('Rule', rule)] })],
  ['when', (rule) => model({ b: string(size({ max: 1, when: rule })), a: string(notNull()) })],
])('an error in %s', (_, modelWith) => {
  test('is held back when it is a TypeError and the object has violations', () => {
    expect(
      found(
        validate(
          modelWith((o) => o.a.length > 0),
          {},
        ),
      ),
    ).toEqual(['a NotNull']);
  });

  test('is thrown otherwise', () => {
    expect(() =>
      validate(
        modelWith((o) => o.nothing.length > 0),
        { a: '' },
      ),
    ).toThrow(TypeError);
    expect(() =>
      validate(
        modelWith(() => JSON.parse('')),
        {},
      ),
    ).toThrow(SyntaxError);
  });
});

test('assertValid throws an error that holds every violation and lists the first ten', () => {
  expect(assertValid(Garage, {})).toBeUndefined();
  const invalid = () => assertValid(Garage, { cars: Array.from({ length: 12 }, () => ({})) });
  expect(invalid).toThrow(ConstraintViolationError);
  expect(invalid).toThrow(/^(cars\[]\.licensePlate: must not be null, ){10}and 2 more$/);
  expect(invalid).toThrow(expect.objectContaining({ violations: expect.objectContaining({ length: 12 }) }));
});
