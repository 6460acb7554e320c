import { execFile } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { KITS } from '../../src/cli/add/kits.js';
import { codeBlocksOf } from '../docs/markdown.js';
import { launch } from './browser.js';
import { applications, createApplication, serveApplication } from './ui-kits/application.js';
import { userOf } from './ui-kits/user.js';

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));
const kits = Object.keys(KITS);
let browser, compiled;

/** Compiles the five applications, and in one of them the code of the docs. */
function compile() {
  const blocks = ['ui-kits', 'fields'].flatMap((page) =>
    codeBlocksOf(readFileSync(pathTo(`../../docs/guides/${page}.md`), 'utf8')),
  );
  expect(blocks.length).toBeGreaterThan(3);
  for (const [index, { code }] of blocks.entries()) {
    writeFileSync(join(applications, 'html', `doc-${index}.tsx`), code.replace('./components/form', './form'));
  }
  const tsc = [pathTo('../../node_modules/typescript/bin/tsc'), '-p', applications];
  return new Promise((resolve) => execFile(process.execPath, tsc, (error, stdout) => resolve({ stdout, error })));
}

beforeAll(async () => {
  if (!existsSync(pathTo('ui-kits/node_modules')))
    throw new Error('The UI kits are not installed. Run: npm run install:peers');
  for (const kit of kits) await createApplication(kit);
  // It runs beside the browser, and the last test reads its answer.
  compiled = compile();
  browser = await launch('chromium');
});

afterAll(async () => {
  await browser?.close();
  await compiled;
  rmSync(applications, { recursive: true, force: true });
});

/** The message of each control while it is empty, in page order. */
const [BLANK, NULL, EMPTY, FALSE] = ['not be blank', 'not be null', 'not be empty', 'be true'].map(
  (end) => `must ${end}`,
);
const MESSAGES = {
  Title: BLANK,
  Password: BLANK,
  Seats: NULL,
  Fee: NULL,
  Day: NULL,
  'Start time': NULL,
  Room: NULL,
  Languages: EMPTY,
  Speaker: NULL,
  Tags: EMPTY,
  Summary: BLANK,
  Level: NULL,
  Slides: NULL,
  Recorded: FALSE,
  'I accept the terms': FALSE,
};
const HINTS = { Title: ['As printed'], Room: ['On site'] };
const LABELS = Object.keys(MESSAGES);

const talk = {
  title: 'Forms',
  password: 'tulip',
  summary: 'All about them',
  seats: 120,
  fee: '1234.5',
  day: '2031-03-04',
  startTime: '14:30:00',
  level: 'EXPERT',
  room: 'STUDIO',
  languages: ['GERMAN', 'FRENCH'],
  speaker: { id: 3, name: 'Grace' },
  tags: ['react', 'java'],
  recorded: true,
  terms: true,
};

describe.each(kits)('%s', (kit) => {
  let site, page, user;
  const complaints = [];
  const see = (read) => expect.poll(read);

  beforeAll(async () => {
    site = await serveApplication(kit);
    page = await browser.newPage();
    user = userOf(page);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => /^(error|warn)/.test(message.type()) && complaints.push(message.text()));
    await page.setViewport({ width: 1000, height: 1300 });
    await page.goto(site.origin);
  });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));
  afterAll(async () => {
    await page?.close();
    site?.close();
  });

  async function upload() {
    const [chooser] = await Promise.all([page.waitForFileChooser(), user.click('Slides')]);
    await chooser.accept([pathTo('../../LICENSE')]);
    await page.waitForSelector('[aria-label="Remove LICENSE"]');
  }

  async function addTags() {
    await user.type('Tags', 'react');
    await user.press('Enter');
    await user.enter('Tags', 'java');
  }

  const fillers = {
    Title: () => user.enter('Title', 'Forms'),
    Password: () => user.enter('Password', 'tulip'),
    Seats: () => user.enter('Seats', '120'),
    Fee: () => user.enter('Fee', '1234.5'),
    Day: () => user.enter('Day', 'March 4, 2031'),
    'Start time': () => user.enter('Start time', '2:30 pm'),
    Room: () => user.choose('Room', 'Studio'),
    Languages: () => user.choose('Languages', 'German').then(() => user.choose('Languages', 'French')),
    Speaker: () => user.type('Speaker', 'gra').then(() => user.pick('[role=option]', 'Grace')),
    Tags: addTags,
    Summary: () => user.enter('Summary', 'All about them'),
    Level: () => user.pick('label', 'Expert'),
    Slides: upload,
    Recorded: () => user.click('Recorded'),
    'I accept the terms': () => user.click('I accept the terms'),
  };

  test('each refused submit focuses the next control, then all values are sent, and a reset empties all', async () => {
    await user.show('talk', { hasSummary: false });
    const empty = await user.screen();
    for (const label of LABELS) {
      await page.$eval('form', (form) => form.requestSubmit());
      await expect.poll(() => user.hasFocus(label), { message: label }).toBe(true);
      await fillers[label]();
    }
    expect(await user.sent()).toEqual([]);
    await user.click('Submit');
    expect(await user.sent()).toEqual([{ ...talk, slides: 'LICENSE' }]);
    expect(await user.text('Fee')).toBe('1,234.50');
    expect(await user.faults()).toEqual([]);

    await user.show('talk', { hasSummary: false });
    for (const label of LABELS) await fillers[label]();
    await user.enter('Day', 'never');
    await user.click('Reset');
    await see(user.screen).toEqual(empty);
  });

  test('each control has its hint and mark, shows its error when left, and is linked from the summary', async () => {
    await user.show('talk', { hasSummary: true });
    expect(await page.$eval('form', (form) => form.innerText.match(/\*/g).length)).toBeGreaterThanOrEqual(13);
    for (const label of LABELS) {
      const hint = HINTS[label] ?? [];
      await (
        await user.find(label)
      ).evaluate((control) => (control.querySelector('[role=radio],input') ?? control).focus());
      expect(await user.state(label), label).toEqual({ isInvalid: false, notes: hint });
      await user.leave();
      await see(() => user.state(label)).toEqual({ isInvalid: true, notes: [...hint, MESSAGES[label]] });
    }
    await user.click('Submit');
    expect(await page.evaluate(() => document.activeElement.role)).toBe('alert');
    const links = await page.$$eval('[role=alert] a', (all) => all.map((link) => link.textContent));
    expect(links).toEqual(LABELS.map((label) => `${label}: ${MESSAGES[label]}`));
    expect(await user.faults()).toEqual([]);
    await user.pick('a', links[6]);
    expect(await user.hasFocus('Room')).toBe(true);
  });

  test('text that does not parse stays with its error, and a warning or a bad tag shows on its control', async () => {
    await user.show('talk', { options: { initial: talk } });
    for (const [label, text, note] of [
      ['Seats', '12x', /^must be a whole number/],
      ['Fee', '1,5', /^must be a number/],
      ['Day', '2/30/2031', /^must be a date/],
      ['Start time', '25:00', /^must be a time/],
    ]) {
      await user.enter(label, text);
      expect([await user.text(label), await user.state(label)]).toEqual([
        text,
        { isInvalid: true, notes: [expect.stringMatching(note)] },
      ]);
    }
    await user.enter('Fee', '0.125');
    expect(await user.text('Fee')).toBe('0.125');
    await user.enter('Tags', 'far too long');
    await see(() => user.state('Tags')).toEqual({ isInvalid: true, notes: ['size must be between 0 and 8'] });
    await user.enter('Title', 'A title that is far too long');
    expect(await user.state('Title')).toEqual({ isInvalid: false, notes: ['As printed', 'may be cut off'] });
    await user.click('Show Password');
    expect(await (await user.find('Password')).evaluate(({ type, value }) => [type, value])).toEqual(['text', 'tulip']);
    expect(await user.faults()).toEqual([]);
  });

  test("texts and pickers follow the form's locale, and a pick replaces text that does not parse", async () => {
    const messages = { day: 'Tag', 'controls.pick': '{label} wählen', 'level.EXPERT': 'Profi' };
    await user.show('talk', { options: { initial: talk, locale: 'de-DE', messages } });
    expect([await user.text('Fee'), await user.text('Tag')]).toEqual(['1.234,50', '04.03.2031']);
    await user.find('Profi');
    await user.enter('Tag', 'bald');
    for (const [label, iso, selector, text] of [
      ['Tag', '2031-03-17', 'td,td *,[role=gridcell]', '17'],
      ['Start time', '15:00', '[role^=menuitem]', '15:00'],
    ]) {
      await user.click(`${label} wählen`);
      // The browser's own picker is out of a page's reach. It writes to its input.
      const native = await page.$(`input[type=${label === 'Tag' ? 'date' : 'time'}]`);
      if (native) {
        await see(() => native.evaluate((input) => input.matches(':open'))).toBe(true);
        await native.evaluate((input, iso) => {
          Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, iso);
          input.dispatchEvent(new Event('change', { bubbles: true }));
        }, iso);
        await user.press('Escape');
        continue;
      }
      if (label === 'Tag') await see(() => page.$eval('body', (body) => body.innerText)).toMatch(/Mär/);
      await user.pick(selector, text);
    }
    await see(() => user.text('Start time')).toBe('15:00');
    expect([await user.text('Tag'), await user.state('Tag')]).toEqual(['17.03.2031', { isInvalid: false, notes: [] }]);
  });

  test('an action gets every value, and the reset that React sends after it changes nothing', async () => {
    await user.show('talk', {
      hasAction: true,
      options: { initial: { ...talk, level: null, room: null, terms: null } },
    });
    for (const label of ['Room', 'Level', 'Slides', 'I accept the terms']) await fillers[label]();
    const filled = await user.screen();
    await user.click('Submit');
    await see(user.sent).toHaveLength(1);
    const posted = new URLSearchParams((await user.sent())[0]);
    expect(new Set(posted.keys())).toEqual(new Set([...Object.keys(talk), 'slides']));
    const choices = ['room', 'level', 'languages', 'speaker', 'tags', 'slides'].map((name) =>
      posted.getAll(name).join(),
    );
    expect(choices).toEqual(['STUDIO', 'EXPERT', 'GERMAN,FRENCH', '3', 'react,java', 'LICENSE']);
    expect(await user.screen()).toEqual(filled);
  });

  test('an edit renders no other control, and each control can be disabled', async () => {
    await user.show('talk', { options: { initial: talk } });
    await user.settle();
    // Mantine's popups render once more by themselves, some time after the mount.
    do {
      await page.evaluate('probe.rendered.clear()');
      await page.evaluate('new Promise((resolve) => setTimeout(() => requestIdleCallback(resolve), 500))');
    } while (await page.evaluate('probe.rendered.size'));
    await user.enter('Seats', '501');
    await user.click('Recorded');
    expect((await page.evaluate('[...probe.rendered]')).filter((position) => !['2', '13'].includes(position))).toEqual(
      [],
    );

    await user.show('talk', { disabled: true, options: { initial: talk } });
    await page.$eval('h1', (heading) => Object.assign(heading, { tabIndex: -1 }).focus());
    await user.press('Tab');
    expect(await user.hasFocus('Submit')).toBe(true);
  });

  test('removing a row renders no control of another row but native radios, and each posts under its new name', async () => {
    const talks = ['One', 'Two', 'Three'].map((title) => ({ ...talk, title }));
    const posted = () => page.$eval('form', (form) => [...new FormData(form)].map((entry) => entry.join('=')));
    await user.show('programme', { options: { initial: { talks: talks.slice(1) } } });
    const expected = await posted();
    expect(expected).toEqual(expect.arrayContaining(['talks[0].title=Two', 'talks[1].level=EXPERT']));

    await user.show('programme', { options: { initial: { talks } } });
    const row = ['<section class="columns"></section>', '<button type="button"></button>'];
    // Radios with one name uncheck each other, so `useSteadyField` leaves their renaming to React.
    const radios = 'section > :has([type=radio][name])';
    const others = `form :not(${radios}, ${radios} *)`;
    expect(await user.rendered(others, () => user.click('Drop talk 1'))).toEqual([...row, ...row]);
    expect(await posted()).toEqual(expected);
  });

  test('<Fields> draws a model with a union, a list and a map', async () => {
    await user.show('order');
    await user.click('Submit');
    expect(await user.faults()).toEqual([]);
    await user.enter('Customer name', 'Acme');
    await user.choose('Method', 'Invoice');
    await user.enter('Due date', '3/4/2031');
    for (const product of ['Tea', 'Jam', 'Oil']) {
      await user.click('Add to Lines');
      await page.keyboard.sendCharacter(product);
    }
    await user.click('Move Lines 3 up');
    expect(await user.hasFocus('Move Lines 2 up')).toBe(true);
    await user.click('Remove Lines 1');
    await user.type('New key for Discounts', 'spring');
    await user.press('Enter');
    await see(() => user.hasFocus('spring')).toBe(true);
    await page.keyboard.sendCharacter('2.5');
    expect(await user.faults()).toEqual([]);
    await user.click('Submit');
    const lines = ['Oil', 'Jam'].map((product) => ({ product, quantity: null }));
    const payment = { method: 'invoice', dueDate: '2031-03-04' };
    expect(await user.sent()).toEqual([
      { customerName: 'Acme', priority: null, payment, lines, discounts: { spring: '2.5' } },
    ]);
  });
});

test('each set compiles under strict, refuses fields of the wrong type, and serves the code in the docs', async () => {
  expect(await compiled).toEqual({ stdout: '', error: null });
});
