import { describe, expect, test, vi } from 'vitest';
import {
  check,
  compose,
  constraint,
  createRegistry,
  describeConstraints,
  group,
  model,
  notNull,
  pattern,
  size,
  string,
  validate,
  validateAsync,
} from 'bound-form';
import { found, said } from '../validation/found.js';

const parts = [notNull(), size({ min: 5, max: 5 }), pattern(/\d*/)];
const of = (composed) => model({ zip: string(composed) });

describe('without single', () => {
  test('each part reports for itself', () => {
    const M = of(compose('Zip', parts));
    expect(['ab', null, '12345'].map((zip) => found(validate(M, { zip })))).toEqual([
      ['zip Size', 'zip Pattern'],
      ['zip NotNull'],
      [],
    ]);
  });

  test('the parts take the groups, payload and condition of the whole, at any depth', () => {
    const [Post, Other] = [group('Post'), group('Other')];
    const inner = compose('Inner', [size({ min: 5, groups: [Other], payload: 'part' })]);
    const M = of(compose('Zip', [inner], { groups: [Post], payload: 'whole', when: (o) => o.posted }));
    const object = { zip: '1', posted: true };
    expect(validate(M, object, { groups: [Post] })).toMatchObject([{ constraint: 'Size', payload: 'whole' }]);
    expect(validate(M, object, { groups: [Other] })).toEqual([]);
    expect(validate(M, { zip: '1' }, { groups: [Post] })).toEqual([]);
  });

  test('a checker registered under its name runs beside the parts', () => {
    const registry = createRegistry();
    registry.register({ constraint: 'Zip', checker: () => (zip) => zip[0] !== '0' });
    expect(found(validate(of(compose('Zip', parts)), { zip: '01' }, { registry }))).toEqual(['zip Size', 'zip Zip']);
  });

  test('an async part makes a synchronous call throw, and reports in an async one', async () => {
    const M = of(compose('Zip', [...parts, check('Known', async () => false, { async: true })]));
    expect(() => validate(M, { zip: '12345' })).toThrow('Known on the model at "zip" is async');
    expect(found(await validateAsync(M, { zip: '12345' }))).toEqual(['zip Known']);
  });
});

describe('with single', () => {
  const options = { single: true, message: 'is no {country} zip code', country: 'US' };

  test('there is one violation, with the name, message and attributes of the whole', () => {
    const M = of(compose('Zip', parts, options));
    for (const zip of ['ab', null])
      expect(validate(M, { zip })).toMatchObject([{ constraint: 'Zip', message: 'is no US zip code' }]);
    expect(validate(M, { zip: '12345' })).toEqual([]);
  });

  test('null passes unless a part refuses it', () => {
    expect(validate(of(compose('Zip', parts.slice(1), options)), {})).toEqual([]);
  });

  test('what a part reports fails the whole, and is not shown', () => {
    const M = of(compose('Zip', [check('Loud', (_, { report }) => (report({ message: 'loud' }), true))], options));
    expect(said(validate(M, { zip: '' }))).toEqual(['zip: is no US zip code']);
  });

  test('an async part is asked last, and only about a value that the others accept', async () => {
    const known = vi.fn(async (zip, { services }) => services.zips.includes(zip));
    const M = of(compose('Zip', [check('Known', known, { async: true }), ...parts], options));
    const verdicts = [];
    for (const zip of ['ab', null, '11111', '12345'])
      verdicts.push(found(await validateAsync(M, { zip }, { services: { zips: ['12345'] } })));
    expect(verdicts).toEqual([['zip Zip'], ['zip Zip'], ['zip Zip'], []]);
    expect(known.mock.calls.map(([zip]) => zip)).toEqual(['11111', '12345']);
    expect(() => validate(M, { zip: 'ab' })).toThrow('is async');
  });

  test('the clock is not read unless a part needs it', () => {
    const clock = vi.fn(() => new Date());
    validate(of(compose('Zip', parts, options)), { zip: '12345' }, { clock });
    expect(clock).not.toHaveBeenCalled();
  });

  test('it is described as required by its parts, and as not checkable when one is left to the server', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const partial = compose('Outer', [compose('Zip', [...parts, constraint('OnFile')], options)], options);
    expect(describeConstraints(of(compose('Zip', parts, options)))).toMatchObject([
      { required: true, checkable: true },
    ]);
    expect(describeConstraints(of(partial))).toMatchObject([{ constraint: 'Outer', checkable: false }]);
    expect(found(validate(of(partial), { zip: 'ab' }))).toEqual(['zip Outer']);
  });
});

test.each([false, true])('on an object it reports at its path (single: %s)', (single) => {
  const rule = compose('Rule', [check('Rule', () => false)], { single, path: 'zip' });
  expect(found(validate(model({ zip: string() }, { constraints: [rule] }), {}))).toEqual(['zip Rule']);
});

test('a part cannot have a condition of its own', () => {
  expect(() => compose('Zip', [notNull({ when: () => true })])).toThrow('Put `when` on Zip itself');
});
