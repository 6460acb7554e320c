import { expect, test } from 'vitest';
import { booleanConverter, choiceConverter, enumOf, stringConverter } from 'bound-form';
import { reading, showing } from './reading.js';

test('a boolean is read from the words of checkboxes and selects', () => {
  const texts = ['true', 'on', 'YES', '1', 'false', 'off', 'no', '0', 'maybe'];
  expect(texts.map((text) => reading(booleanConverter(), text))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
    false,
    false,
    'refused: choice',
  ]);
});

test('an enum gives its value in its own type, in any locale', () => {
  const { converter } = enumOf([0, 1.5, false, 'M', ' padded ']);
  expect(['0', '1.5', 'false', ' M', ' padded ', 'm'].map((text) => reading(converter, text, 'de'))).toEqual([
    0,
    1.5,
    false,
    'M',
    ' padded ',
    'refused: choice',
  ]);
  expect(showing(converter, 1.5, 'de')).toBe('1.5');
});

test('a choice gives the very option, and a copy shows as its key', () => {
  const options = [{ id: 1 }, { id: 2 }];
  const converter = choiceConverter(options, (option) => option.id);
  expect(reading(converter, '2')).toBe(options[1]);
  expect(showing(converter, { id: 2 })).toBe('2');
});

test('options from a function may change', () => {
  let options = [];
  const converter = choiceConverter(
    () => options,
    (option) => option.id,
  );
  expect(reading(converter, 'a')).toBe('refused: choice');
  options = [{ id: 'a' }];
  expect(reading(converter, 'a')).toBe(options[0]);
});

test('a string keeps its spaces unless it is trimmed', () => {
  expect(['', ' ', ' a '].map((text) => reading(stringConverter(), text))).toEqual([null, ' ', ' a ']);
  expect([' ', ' a '].map((text) => reading(stringConverter({ trim: true }), text))).toEqual([null, 'a']);
});
