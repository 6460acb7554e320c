import { readdirSync } from 'node:fs';
import * as api from 'bound-form';
import { javaInterpolator } from 'bound-form/rules';
import { describe, expect, test } from 'vitest';
import * as factories from '../../src/constraints/index.js';
import * as converters from '../../src/conversion/index.js';
import * as formTexts from '../../src/messages/form-texts.js';

const tags = readdirSync(new URL('../../src/messages/locales', import.meta.url)).map((file) => file.slice(0, -3));
const modules = Object.fromEntries(
  await Promise.all(tags.map(async (tag) => [tag, await import(`../../src/messages/locales/${tag}.ts`)])),
);

const bounds = { min: 13, max: 47 };
const argumentsOf = {
  ...Object.fromEntries(['size', 'length', 'codePointLength', 'range', 'fileSize'].map((name) => [name, [bounds]])),
  ...Object.fromEntries(['min', 'max', 'decimalMin', 'decimalMax'].map((name) => [name, [13]])),
  digits: [{ integer: 13, fraction: 47 }],
  fileType: [{ extensions: ['pdf'] }],
  pattern: [/x+/],
  javaPattern: ['x+'],
  choiceConverter: [['a'], String],
};
const made = (module) => Object.entries(module).map(([name, factory]) => factory(...(argumentsOf[name] ?? [])));

const sample = { ...bounds, example: 'EXAMPLE', timeZone: 'Europe/Rome', values: ['RED'] };

const Posted = api.model({ rows: api.list(api.string()), count: api.integer() });
const ofPosts = (await api.parseFormData(Posted, new URLSearchParams('rows[10000]=a&count;locale%3Dzz=1'))).violations;

/** Every text of the library, as `{ key, english, attributes }`. */
const texts = [
  ...made(factories).flatMap(({ name, descriptor, attributes: given }) => {
    const attributes = { ...descriptor.defaults, ...given };
    const key = descriptor.messageKey ?? `bound-form.constraints.${name}.message`;
    const hint = { key: `bound-form.hints.${name}`, english: descriptor.description, attributes };
    return [{ key, english: descriptor.message, attributes }, ...(hint.english ? [hint] : [])];
  }),
  ...made(converters)
    .flatMap((converter) => Object.entries(converter.messages ?? {}))
    .map(([reason, english]) => ({ key: `bound-form.conversion.${reason}`, english, attributes: sample })),
  ...Object.values(formTexts).map((text) => ({ ...text, attributes: sample })),
  ...ofPosts.map((one) => ({
    key: one.messageTemplate.slice(1, -1),
    english: one.message,
    attributes: one.attributes,
  })),
];

/** What means nothing to an end user: a regexp, and the key of an option. */
const leftOut = {
  'jakarta.validation.constraints.Pattern.message': 'regexp',
  'bound-form.conversion.choice': 'example',
};

function render(message, attributes, locale) {
  const context = { attributes, validatedValue: 'v', label: 'l', path: 'p', locale };
  return javaInterpolator('{text}', { ...context, lookup: (key) => (key === 'text' ? message : undefined) });
}

test('the languages are all there', () => expect(tags).toEqual('ar de en es fr it ja pt zh'.split(' ')));

describe.each(tags)('%s', (tag) => {
  const bundle = modules[tag].default;

  test('is also exported under its tag', () => expect(modules[tag][tag]).toBe(bundle));

  test('has every key of the library, and no other', () => {
    expect(Object.keys(bundle).sort()).toEqual([...new Set(texts.map(({ key }) => key))].sort());
  });

  test('shows every value that the standard text shows, and no placeholder', () => {
    for (const { key, english, attributes } of texts) {
      const text = render(bundle[key], attributes, tag);
      expect(text, key).not.toMatch(/^$|[{}#]|undefined|null|NaN/);
      for (const [name, value] of Object.entries(attributes)) {
        const isShown = /^.{2}/.test(String(value)) && render(english, attributes, 'en').includes(String(value));
        if (isShown && leftOut[key] !== name) expect(text, key).toContain(String(value));
      }
      if (tag !== 'en') expect(text, key).not.toBe(render(modules.en.default[key], attributes, tag));
    }
  });

  test('never names a bound that was not set', () => {
    for (const name of ['size', 'length', 'codePointLength', 'range', 'fileSize']) {
      const Model = api.model({ p: api.property(api.stringConverter(), api[name]({ min: 13 })) });
      const [{ description }] = api.describeConstraints(Model, 'p', { locale: tag, messages: { [tag]: bundle } });
      expect(description.match(/\d+/g), name).toEqual(['13']);
    }
  });
});

const { decimal, decimalMin, digits, file, fileSize, fileType, list, notEmpty, notNull, size, string } = api;

test.each([
  ['en', string(notNull()), null, 'Enter a value'],
  ['en', string(size({ min: 2 })), 'a', 'Enter at least 2 characters'],
  ['en', string(size({ max: 1 })), 'ab', 'Enter at most 1 character'],
  ['en', string(size({ min: 4, max: 4 })), 'a', 'Enter exactly 4 characters'],
  ['en', list(string(), size({ min: 2, max: 5 })), [], 'Include 2 to 5 items'],
  ['en', list(string(), notEmpty()), [], 'Include at least 1 item'],
  ['en', string(notEmpty()), '', 'Enter a value'],
  ['en', decimal(digits({ integer: 3, fraction: 0 })), '1.5', 'Enter a whole number of at most 3 digits'],
  ['en', file(fileSize({ min: 2048 })), new File([], 'a'), 'The file size must be at least 2 KiB'],
  ['de-DE', decimal(decimalMin('1000.50')), '1', 'Geben Sie mindestens 1000,50 ein'],
  ['de-CH', decimal(decimalMin('0.5', { inclusive: false })), '0', 'Geben Sie eine Zahl größer als 0.5 ein'],
  [
    'de',
    file(fileType({ extensions: ['pdf', 'png'] })),
    new File([], 'a'),
    'Wählen Sie eine Datei vom Typ pdf oder png',
  ],
  [
    'fr',
    file(fileSize({ min: 2e6 })),
    new File([], 'a'),
    expect.stringMatching(/^Le fichier doit faire au moins 2\sMo$/),
  ],
  ['ja', string(size({ min: 2, max: 5 })), 'a', '2〜5文字で入力してください'],
  ['ar', string(size({ min: 2 })), 'a', 'أدخل حرفين على الأقل'],
  ['ar', string(size({ min: 5 })), 'a', 'أدخل 5 أحرف على الأقل'],
])('words a violation for its case in %s (%#)', (locale, p, value, message) => {
  const tag = locale.slice(0, 2);
  for (const interpolator of [undefined, javaInterpolator]) {
    const settings = { locale, interpolator, messages: { [tag]: modules[tag].default } };
    expect(api.validateValue(api.model({ p }), 'p', value, settings)[0].message).toEqual(message);
  }
});

test.each([
  ['Enter at most 3 characters', string(size({ max: 3 }))],
  ['Include at most 3 items', list(string(), size({ max: 3 }))],
  ['Include at most 3 items', api.map(string(), string(), size({ max: 3 }))],
  ['Length: at most 3', api.property(api.stringConverter(), size({ max: 3 }))],
])('a size hint counts what its property holds: %s', (description, p) => {
  for (const interpolator of [undefined, javaInterpolator]) {
    const settings = { interpolator, messages: { root: modules.en.default } };
    expect(api.describeConstraints(api.model({ p }), 'p', settings)).toMatchObject([{ description }]);
  }
});
