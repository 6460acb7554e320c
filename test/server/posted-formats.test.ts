import * as b from 'bound-form';
import { javaInterpolator } from 'bound-form/rules';
import { expect, test } from 'vitest';
import { errorsOf, post, valueOf } from './posting.js';

const Event = b.model({
  price: b.decimal(),
  due: b.date(),
  starts: b.instant(),
  sizes: b.list(b.number()),
  prices: b.map(b.string(), b.decimal()),
  lines: b.list(b.nested(b.model({ qty: b.number() }))),
});

test.each([
  ['price;locale=de-DE', '1.234', { price: '1234' }],
  ['price;locale=en-US', '1.234', { price: '1.234' }],
  ['price;input=number', '1.234', { price: '1.234' }],
  ['due;locale=en-GB', '03/04/2026', { due: '2026-04-03' }],
  ['due;locale=en-US', '03/04/2026', { due: '2026-03-04' }],
  ['starts;locale=de;zone=Europe/Berlin', '01.07.2026 12:00', { starts: '2026-07-01T10:00:00Z' }],
  ['starts;input=datetime-local;zone=Etc/GMT+5', '2026-07-01T12:00', { starts: '2026-07-01T17:00:00Z' }],
  ['starts;zone=Asia/Tokyo', '2026-07-01T12:00', { starts: '2026-07-01T03:00:00Z' }],
  ['sizes;input=choice', '1.234', { sizes: [1.234] }],
  ['lines[].qty;input=range', '1.234', { lines: [{ qty: 1.234 }] }],
  ['prices[a;locale=en];locale=de', '1.234', { prices: { 'a;locale=en': '1234' } }],
  ['prices[a;locale=en]', '2', { prices: { 'a;locale=en': '2' } }],
])('%s reads %s alike, whatever the settings say', async (name, text, expected) => {
  for (const settings of [{}, { locale: 'de', timeZone: 'America/Lima' }, { native: Object.keys(Event.properties) }]) {
    expect(await valueOf(Event, { [name]: text }, settings)).toMatchObject(expected);
  }
});

test('a format survives a multipart post', async () => {
  const data = new FormData();
  data.set('starts;locale=de;zone=Etc/GMT+5', '01.07.2026 12:00');
  const { value } = await b.parseFormData(Event, await new Response(data).formData());
  expect(value.starts).toBe('2026-07-01T17:00:00Z');
});

test('a name with no format follows the settings, beside one that has a format', async () => {
  const posted = { price: '1.234', 'sizes[0]': '1.234', 'lines[0].qty;locale=en': '1.234' };
  const value = await valueOf(Event, posted, { locale: 'de', native: ['sizes'] });
  expect(value).toMatchObject({ price: '1234', sizes: [1.234], lines: [{ qty: 1.234 }] });
});

test("a message has the server's language, and an example in the posted format", async () => {
  const messages = { en: { typeMismatch: 'like {example}' }, de: { typeMismatch: 'wie {example}' } };
  const [error] = await errorsOf(Event, { 'due;locale=de': 'soon' }, { messages });
  expect(error).toMatch(/^due: like \d\d\.\d\d\.\d{4}$/);
});

test("rules keep the server's zone", async () => {
  const Birth = b.model({ day: b.date(b.past()) });
  const clock = () => new Date('2026-07-01T20:00Z');
  expect(await errorsOf(Birth, { 'day;input=date;zone=Asia/Tokyo': '2026-07-01' }, { clock })).toHaveLength(1);
});

test.each([
  ['locale=de_DE', 'locale=de_DE'],
  ['locale=zz', 'locale=zz'],
  ['locale=', 'locale='],
  ['input=colour', 'input=colour'],
  ['locale=de;zone=Mars/Olympus', 'zone=Mars/Olympus'],
  ['zone=', 'zone='],
  ['locale=${1+1}', 'locale=??1+1?'],
  [`locale=${'a'.repeat(100_000)}`, `locale=${'a'.repeat(93)}`],
])('an unknown format is refused by name, and its text is kept (%#)', async (format, shown) => {
  for (const interpolator of [undefined, javaInterpolator]) {
    const { value, violations } = await post(
      Event,
      { [`price;${format}`]: '1', [`due;${format}`]: '' },
      { interpolator },
    );
    const message = `was sent in a format that the server does not know: ${shown}`;
    expect(violations).toMatchObject([{ path: 'price', constraint: 'typeMismatch', invalidValue: '1', message }]);
    expect(value.price).toBeNull();
  }
});

test('a post may have 50 different formats', async () => {
  const posted = Array.from({ length: 52 }, (_, at) => [`sizes[${at}];locale=de-x-a${at % 51}`, '1']);
  expect(await errorsOf(Event, posted)).toEqual([expect.stringMatching(/^sizes\[50]: .* locale=de-x-a50$/)]);
});

test('two inputs of one property have to agree on its value, not on its text', async () => {
  expect((await valueOf(Event, { 'price;input=range': '1.5', 'price;locale=de': '1,5' })).price).toBe('1.5');
  const errors = await errorsOf(Event, { 'price;input=range': '1.234', 'price;locale=de': '1.234' });
  expect(errors).toEqual(['price: has the wrong type']);
});
