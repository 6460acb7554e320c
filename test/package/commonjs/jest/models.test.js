const { date, integer, list, min, model, notNull, past, size, string, validate } = require('bound-form');
const { de, default: defaultExport } = require('bound-form/locales/de');
const { loadRules, toRules } = require('bound-form/rules');

const Person = model({
  name: string(notNull()),
  age: integer(min(18)),
  born: date(past()),
  tags: list(string(), size({ max: 1 })),
});

const pathsOf = (violations) => violations.map(({ path }) => path);

test('validates', () => {
  expect(validate(Person, { name: 'Ann', age: 17 })).toMatchObject([
    { path: 'age', message: 'must be greater than or equal to 18' },
  ]);
});

test("takes objects from outside Jest's sandbox, as a fetched reply is", async () => {
  const reply = await Response.json({ age: 17, born: '2999-01-01', tags: ['a', 'b'] }).json();
  expect(reply).not.toBeInstanceOf(Object);
  expect(pathsOf(validate(Person, reply))).toEqual(['name', 'age', 'born', 'tags']);
  const rules = await Response.json(toRules({ models: { Person } })).json();
  expect(pathsOf(validate(loadRules(rules).models.Person, reply))).toEqual(['name', 'age', 'born', 'tags']);
});

test('gives a locale by name and as the default export', () => {
  expect(defaultExport).toBe(de);
  expect(validate(Person, {}, { locale: 'de', messages: { de } })[0].message).toBe('Geben Sie einen Wert ein');
});
