import { jsDate, list, long, model, nested, string, uniqueElements } from 'bound-form';
import { expect, test } from 'vitest';
import { messagesOf } from './verdicts.js';

const count = (element, values) => messagesOf(list(element, uniqueElements()), values).length;
const object = nested(model({}));

test('plain data is compared by content, and instances by identity', () => {
  class Tag {}
  const tag = new Tag();
  expect(
    count(object, [
      { a: 1, b: [2] },
      { b: [2], a: 1 },
    ]),
  ).toBe(1);
  expect(count(object, [{ a: ['b,c'] }, { a: ['b', 'c'] }, { a: null }, { a: 'null' }])).toBe(0);
  expect(count(object, [tag, new Tag()])).toBe(0);
  expect(count(object, [tag, tag])).toBe(1);
  expect(count(jsDate(), [new Date(1), new Date(1)])).toBe(1);
  expect(count(long(), [1, 1n])).toBe(1);
});

test('cyclic and very deep data is safe', () => {
  const cyclic = { self: null };
  cyclic.self = cyclic;
  const deep = Array.from({ length: 1e5 }).reduce((inner) => ({ inner }), {});
  expect(count(object, [cyclic, deep])).toBe(0);
  expect(count(object, [cyclic, deep, cyclic, deep])).toBe(1);
});

test('duplicates reach the message as text, never as a template', () => {
  const property = list(string(), uniqueElements({ message: 'twice: {duplicates}' }));
  expect(messagesOf(property, ['{label}', 'b', '{label}'])).toEqual(['twice: {label}']);
});
