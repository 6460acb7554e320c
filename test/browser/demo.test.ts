import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { demo, expectAccessible, open, output, page, see, sent, summary, user } from './demo-setup.js';
// The tests of these examples share this file's server and browser.
import './demo/article.js';
import './demo/schema.js';
import './demo/virtual-table.js';

test('login shows inline errors and a summary, and lets good credentials in', async () => {
  await open('Login');
  await user.click('Log in');
  await see(summary).toEqual(['User name: is required', 'Password: is required']);
  await see(user.focused).toBe('alert');
  await user.click('Password: is required', 'link');
  expect(await user.focused()).toBe('password');
  await expectAccessible();

  for (const [label, text, error] of [
    ['User name', 'anna42', 'must have letters only'],
    ['User name', 'abcdefghijk', 'must have at most 10 letters'],
    ['User name', 'abcdefghij', ''],
    ['Password', 'four', 'must have 5 to 30 characters'],
    ['Password', 'x'.repeat(31), 'must have 5 to 30 characters'],
    ['Password', 'x'.repeat(30), ''],
  ]) {
    await user.enter(label, text);
    expect(await user.description(label)).toBe(error);
  }
  await user.type('Password', 'tulip');
  await page.keyboard.press('Enter');
  await see(output).toBe('Welcome, abcdefghij.');
  expect(await summary()).toEqual([]);
  expect(await page.content()).not.toContain('tulip');
});

test('the user editor keeps bad input from the object, and follows the object', async () => {
  const object = async () => JSON.parse(await user.text('figure pre'));
  const anna = { name: 'Anna', birthDate: '1990-03-14', age: 36, balance: '250.00' };
  await open('Live domain object');
  await user.enter('Birth date', 'yesterday');
  await user.enter('Age', '17');
  expect(await user.description('Birth date')).toMatch(/^must be a date, such as 31\.12\./);
  expect(await user.description('Age')).toBe('must be greater than or equal to 18');
  expect([await user.value('Birth date'), await user.value('Age')]).toEqual(['yesterday', '17']);
  expect(await object()).toEqual(anna);
  expect(await user.texts('tbody:nth-of-type(3) td')).toEqual(['"17"', '17', '36']);
  await expectAccessible();

  await user.enter('Balance', '1.234,50');
  await see(object).toEqual({ ...anna, balance: '1234.50' });
  await user.click('Call user.haveBirthday()');
  await see(() => user.value('Age')).toBe('37');
  await see(() => user.description('Age')).toBe('');
  expect(await user.value('Birth date')).toBe('yesterday');

  await user.click('Swap the object');
  await see(() => user.value('Birth date')).toBe('02.11.1978');
  await see(() => user.description('Birth date')).toBe('');
  await user.enter('Name', 'Benno');
  await see(object).toMatchObject({ name: 'Benno', age: 48 });
  await user.click('Swap the object');
  await see(object).toEqual({ ...anna, age: 37, balance: '1234.50' });
});

test('a Range that is known by name refuses a value on blur, by its own min and max', async () => {
  await open('Custom constraint');
  await user.type('Guests', '9');
  expect(await user.description('Guests')).toBe('');
  await page.keyboard.press('Tab');
  expect(await user.description('Guests')).toBe('must be from 1 to 8');
  await user.enter('Nights', '1');
  expect(await user.description('Nights')).toBe('must be from 2 to 28');
  expect(await user.texts('tbody:first-of-type td')).toEqual(['"9"', '9', '2']);
  expect(await user.texts('table li')).toContain('Voucher · left to the server');
  await expectAccessible();
  await user.enter('Guests', '8');
  await user.enter('Nights', '9');
  await user.click('Book');
  await see(output).toBe('Booked 9 nights for 8.');
});

describe('the order', () => {
  test('keeps text and errors with their rows, and sends exact decimals', async () => {
    await open('Order');
    await user.enter('Deliver by', '3/1/2030');
    expect(await user.description('Deliver by')).toBe('Enter a day that is not before the first');
    await user.enter('Deliver from', '2/28/2030');
    expect(await user.description('Deliver by')).toBe('');

    await user.enter('lines[1].price', 'cheap');
    await page.keyboard.press('Enter');
    await see(() => user.value('lines[0].price')).toBe('cheap');
    expect(await user.focused()).toBe('Move up 1');
    expect(await user.description('lines[0].price')).toMatch(/number/);
    await user.enter('lines[0].price', '0.10');
    await user.click('Remove 2');
    await see(user.focused).toBe('Add a line');
    await page.keyboard.press('Enter');
    await user.click('Place the order');
    await see(summary).toEqual(['Item: Enter a value', 'Price: Enter a value']);
    await user.enter('lines[1].item', 'Shelf');
    await user.enter('lines[1].price', '1,000.10');
    expect(await user.text('fieldset strong')).toBe('Total €1,000.30');
    await user.click('Place the order');
    await see(sent).toEqual({
      from: '2030-02-28',
      until: '2030-03-01',
      lines: [
        { item: 'Lamp', quantity: 2, price: '0.10' },
        { item: 'Shelf', quantity: 1, price: '1000.10' },
      ],
    });
  });

  test('rewrites texts, labels and errors in German and Arabic, and changes no value', async () => {
    await open('Order');
    await user.enter('lines[0].item', '');
    await user.choose('Locale', 'D');
    await see(() => user.value('Lieferung ab')).toBe('04.03.2030');
    expect(await user.value('lines[0].price')).toBe('1249,50');
    expect(await user.description('lines[0].item')).toBe('Geben Sie einen Wert ein');
    await page.keyboard.press('ArrowDown');
    await see(() => user.value('lines[0].price')).toBe('١٢٤٩٫٥٠');
    expect(await page.$eval('form', (form) => getComputedStyle(form).direction)).toBe('rtl');
    await user.click('إرسال الطلب');
    await see(summary).toEqual(['الصنف: أدخل قيمة']);
    await expectAccessible();
    await user.enter('lines[0].item', 'مكتب');
    await user.enter('lines[0].quantity', '١٢');
    await user.click('إرسال الطلب');
    await see(sent).toMatchObject({
      from: '2030-03-04',
      lines: [{ item: 'مكتب', quantity: 12, price: '1249.50' }, {}],
    });
  });
});

test('the wizard checks a step at a time, by the rules of the level, and loses nothing on the way back', async () => {
  await open('Wizard');
  await user.click('Next');
  await see(user.focused).toBe('name');
  await user.keys('Anna\tanna@example.com\n');
  await see(user.focused).toBe('Step 2 of 3: Experience');
  await user.enter('Years of experience', '10');
  await user.click('Back');
  expect(await user.value('Name')).toBe('Anna');
  await user.click('Next');
  expect(await user.value('Years of experience')).toBe('10');
  expect(await user.description('Years of experience')).toBe('a junior has up to 3 years');
  await expectAccessible();

  await user.choose('Level', 'S');
  await see(() => user.description('Years of experience')).toBe('');
  await user.click('Next');
  await see(() => user.description('project')).toBe('a senior must name a project');
  await user.keys('Billing\n');
  await user.click('Apply');
  await see(() => user.description('confirmed')).toBe('must be confirmed');
  await user.keys(' \t\t\n');
  await see(sent).toEqual({
    name: 'Anna',
    email: 'anna@example.com',
    level: 'Senior',
    years: 10,
    project: 'Billing',
    confirmed: true,
  });
});

describe('the sign-up', () => {
  const uploads = mkdtempSync(join(tmpdir(), 'bound-form-uploads-'));
  afterAll(() => rmSync(uploads, { recursive: true }));

  async function upload(name, content) {
    writeFileSync(join(uploads, name), content);
    await (await user.find('picture')).uploadFile(join(uploads, name));
  }

  test("checks the name and the file, shows the server's errors, and uploads", async () => {
    await open('Sign-up');
    await user.enter('User name', 'admin');
    await see(() => user.description('User name')).toBe('Others will see this name | is taken');
    await upload('notes.png', 'only text');
    await see(() => user.description('picture')).toMatch(/\| .*png/);
    await expectAccessible();

    await upload('me.png', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'));
    await user.enter('User name', 'clara');
    await user.enter('Email', 'anna@example.com');
    await user.type('Password', 'long enough\n');
    await see(summary).toEqual(['Email: already has an account']);
    await user.type('Email', 'clara@example.com');
    await page.setOfflineMode(true);
    await page.keyboard.press('Enter');
    await see(() => user.text('p.error')).toBe('The server did not answer. Try again.');
    await page.setOfflineMode(false);
    await user.click('Sign up');
    await see(output).toBe('Welcome, clara. We got me.png, 16 bytes.');
  });

  test('has an endpoint that validates for itself, and refuses what is no form', async () => {
    const post = (body) => fetch(`${demo.url}api/accounts`, { method: 'POST', body });
    const refusal = await post(new URLSearchParams({ userName: 'admin', email: 'a@b.de', password: 'short' }));
    expect(await refusal.json()).toEqual({
      violations: [
        { path: 'password', message: 'size must be between 8 and 64' },
        { path: 'userName', message: 'is taken' },
      ],
    });
    expect((await post('{}')).status).toBe(400);
    expect((await post('x'.repeat(2_000_001))).status).toBe(413);
  });
});

describe('the playground', () => {
  const editor = 'Rules, OpenAPI or JSON Schema';

  test('makes a form with hints of a rules file, in the chosen group', async () => {
    await open('Playground');
    expect(await user.description('seats')).toBe('must be between 1 and 50');
    expect(await user.description('VAT number')).toBe('must be registered (left to the server)');
    await user.paste(editor, (await user.value(editor)).replace('"max": 50', '"max": 5'));
    await see(() => user.description('seats')).toBe('must be between 1 and 5');
    await user.choose('Group', 'B');
    await user.enter('name', 'Acme');
    await user.choose('plan', 'T');
    await user.enter('seats', '6');
    await user.click('Submit');
    await see(summary).toEqual(['Seats: must be between 1 and 5', 'VAT number: must not be blank']);
    await expectAccessible();
  });

  test('makes a form of OpenAPI, with nested objects and rows', async () => {
    await open('Playground');
    await user.click('Sample OpenAPI');
    await user.enter('title', 'Forms');
    await user.enter('day', '2030-03-04');
    await user.enter('speaker.email', 'anna@example.com');
    await user.click('Add to Tags');
    await user.enter('tags[0]', 'react');
    await user.click('Submit');
    await see(sent).toMatchObject({ day: '2030-03-04', speaker: { email: 'anna@example.com' }, tags: ['react'] });
  });

  test('opens a schema that holds itself one level at a time, and keeps the digits of a long bound', async () => {
    await open('Playground');
    const id = '{ "type": "integer", "format": "int64", "maximum": 9007199254740993 }';
    await user.paste(editor, `{ "type": "object", "properties": { "id": ${id}, "next": { "$ref": "#" } } }`);
    await user.click('Fill in Next');
    await user.click('Fill in Next');
    expect(await user.description('next.next.id')).toContain('9007199254740993');
  });

  test.each([
    ['{ "models": {\n  "A": {} "B": {} } }', /line 2, column \d+/],
    ['{ "models": { "A": { "properties": { "a": { "type": "Strng" } } } } }', /A\.properties\.a\.type: .*"Strng"/],
    ['just words', /^Enter a rules file, OpenAPI or a JSON Schema/],
    ['openapi: 3.1.0', /no (model|schema)/],
  ])('names the fault in %j, and keeps the text', async (text, message) => {
    await open('Playground');
    await user.paste(editor, text);
    await see(() => user.description(editor)).toMatch(message);
    expect(await user.value(editor)).toBe(text);
    expect(await page.$('form')).toBeNull();
  });
});

describe('the gallery', () => {
  test('shows the files on disk, reached by keyboard', async () => {
    await open('Order');
    await page.focus('[role=tab]');
    for (const file of [
      'order/order-form.tsx',
      'order/order.ts',
      'order/lines.tsx',
      'order/texts.ts',
      'text-field.tsx',
    ]) {
      await see(() => user.text('[role=tabpanel] pre')).toBe(readFileSync(`demo/examples/${file}`, 'utf8'));
      await page.keyboard.press('ArrowRight');
    }
    expect(await user.texts('.source .keyword')).toContain('export');
  });

  test('switches the theme and the example by keyboard', async () => {
    const background = () => page.$eval('body', (body) => getComputedStyle(body).backgroundColor);
    await page.reload();
    await page.waitForSelector('nav');
    const before = await background();
    // The switch comes after two links of the page, and one for each example.
    await user.keys('\t'.repeat(3 + (await user.texts('nav a')).length));
    expect(await user.focused()).toBe('Switch between light and dark');
    await page.keyboard.press(' ');
    await see(background).not.toBe(before);
    await page.focus('nav a');
    await page.keyboard.press('Enter');
    await see(() => user.text('h1')).toBe('Login');
    await page.keyboard.press('Tab');
    expect(await user.focused()).toBe('userName');
  });
});
