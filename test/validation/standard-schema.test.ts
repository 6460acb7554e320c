import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  check,
  group,
  integer,
  list,
  map,
  min,
  model,
  nested,
  notNull,
  schema,
  set,
  string,
  toStandardSchema,
  validate,
  validateAsync,
} from 'bound-form';
import { found, said } from './found.js';

describe('a model as a Standard Schema', () => {
  const run = (M, value, settings) => toStandardSchema(M, settings)['~standard'].validate(value);

  test('gives back a valid value at once, as it is', () => {
    const value = { a: 'x', extra: 1 };
    expect(run(model({ a: string() }), value).value).toBe(value);
  });

  test('gives each path as keys, with the position in a set and a whole key of a map', () => {
    const Row = model({ n: integer() }, { constraints: [check('Rule', (row) => row.n > 0, { path: 'n' })] });
    const M = model({ rows: set(nested(Row)), by: map(string(), integer(min(1))) });
    const { issues } = run(M, { rows: [{ n: 1 }, { n: 0 }], by: { 'a.b': 0 } });
    expect(issues.map(({ path }) => path)).toEqual([
      ['rows', 1, 'n'],
      ['by', 'a.b'],
    ]);
    expect(run(M, null)).toEqual({ issues: [{ message: 'has the wrong type', path: [] }] });
  });

  test('uses its settings, and gives a promise when it meets an async constraint', async () => {
    const Remote = group('Remote');
    const M = model({
      a: string(check('Free', async () => false, { async: true, groups: [Remote], message: 'is taken' })),
    });
    expect(run(M, { a: '' })).toEqual({ value: { a: '' } });
    await expect(run(M, { a: '' }, { groups: [Remote] })).resolves.toEqual({
      issues: [{ message: 'is taken', path: ['a'] }],
    });
  });
});

describe.each([
  [
    'zod',
    z.string().min(3, 'short {label}').startsWith('a', 'no a'),
    z.object({ rows: z.array(z.object({ n: z.number().min(1, 'low') })) }),
    z.string().refine(async (text) => text !== 'bob', 'taken'),
  ],
  [
    'Valibot',
    v.pipe(v.string(), v.minLength(3, 'short {label}'), v.startsWith('a', 'no a')),
    v.object({ rows: v.array(v.object({ n: v.pipe(v.number(), v.minValue(1, 'low')) })) }),
    v.pipeAsync(
      v.string(),
      v.checkAsync(async (text) => text !== 'bob', 'taken'),
    ),
  ],
])('a %s schema as a constraint', (_, text, object, remote) => {
  test('gives a violation for each issue, in its own words', () => {
    const M = model({ a: string(schema(text)) });
    expect(said(validate(M, { a: 'b' }))).toEqual(['a: short {label}', 'a: no a']);
    expect(validate(M, { a: 'abc' })).toEqual([]);
  });

  test('takes a message, and lets null pass without checksNull', () => {
    expect(said(validate(model({ a: string(schema(text, { message: 'bad' })) }), { a: 'bcd' }))).toEqual(['a: bad']);
    expect(
      found(validate(model({ a: string(schema(text)), b: string(schema(text, { checksNull: true })) }), {})),
    ).toEqual(['b Schema']);
  });

  test('on an object reports at the paths of its issues', () => {
    const Inner = model({ rows: list(nested(model({ n: integer(notNull()) }))) }, { constraints: [schema(object)] });
    expect(said(validate(model({ o: nested(Inner) }), { o: { rows: [{ n: 1 }, { n: 0 }] } }))).toEqual([
      'o.rows[1].n: low',
    ]);
  });

  test('may be async, and must say so', async () => {
    expect(said(await validateAsync(model({ a: string(schema(remote, { async: true })) }), { a: 'bob' }))).toEqual([
      'a: taken',
    ]);
    expect(() => validate(model({ a: string(schema(remote)) }), { a: 'bob' })).toThrow('Give it async: true');
  });
});

test('the issue of a schema on a map has the path of that entry', () => {
  const M = model({ prices: map(string(), integer(), schema(z.record(z.string(), z.number().min(1)))) });
  expect(found(validate(M, { prices: { EUR: 0, 'a.b': 0 } }))).toEqual(['prices[EUR] Schema', 'prices[a.b] Schema']);
});

test('what is no schema is refused', () => expect(() => schema(z.string)).toThrow('takes a Standard Schema'));
