import { expect } from 'vitest';
import { withEachBinding } from './fixtures.js';

const initial = {
  price: '1234.5',
  day: '2026-03-04',
  hour: '14:30:00',
  start: '2026-03-04T14:30:00',
  due: '2026-03-04',
};

withEachBinding((test, browser) => {
  // Chromium's year has room for six digits, so it does not move on after four.
  const afterYear = browser === 'chromium' ? '\t' : '';
  // WebKit runs in the C locale, whose clock has 24 hours.
  const [afternoon, night] = browser === 'webkit' ? ['1430', '0230'] : ['0230P', '0230A'];

  test('native inputs show their fixed formats, beside a text input in German', async ({ open, tab }) => {
    await open('natives', { initial });
    const texts = await Promise.all(Object.keys(initial).map(tab.text));
    expect(texts).toEqual(['1234.5', '2026-03-04', '14:30', '2026-03-04T14:30', '04.03.2026']);
  });

  test('what is typed in native inputs is not read as German', async ({ open, tab }) => {
    await open('natives');
    await tab.type('price', '1.234');
    await tab.typeParts('day', '03042026');
    await tab.typeParts('hour', afternoon);
    await tab.typeParts('start', `03042026${afterYear}${afternoon}`);
    await tab.push('Save');
    expect(await tab.sent()).toMatchObject([
      { price: '1.234', day: '2026-03-04', hour: '14:30:00', start: '2026-03-04T14:30:00' },
    ]);
  });

  test('nothing is assigned while the parts of a time are typed', async ({ open, tab }) => {
    await open('natives');
    await tab.typeParts('hour', afternoon);
    expect([await tab.text('hour'), (await tab.value()).hour]).toEqual(['14:30', null]);
  });

  test('junk in a number input is an error that keeps the value and refuses the submit', async ({ open, tab }) => {
    await open('natives', { initial });
    await tab.enter('price', '1e');
    expect(await tab.error('price')).toMatch(/^must /);
    await tab.push('Save');
    expect([await tab.sent(), (await tab.value()).price]).toEqual([[], '1234.5']);
    await tab.enter('price', '');
    expect([await tab.error('price'), (await tab.value()).price]).toEqual(['', null]);
  });

  // An empty input's value is '' before and after, so browsers and React send no change for these.
  for (const [name, keys] of Object.entries({ price: '-', day: '03', hour: '02', start: '0304' })) {
    test(`"${keys}" in the empty native input "${name}" is an error, and Cancel clears it`, async ({ open, tab }) => {
      await open('natives');
      const isJunk = () => tab.page.$eval(`[name=${name}]`, (input) => input.validity.badInput);
      await tab.typeParts(name, keys);
      await tab.click('due');
      expect(await isJunk()).toBe(true);
      await expect.poll(() => tab.error(name)).toMatch(/^must /);
      await tab.push('Save');
      expect(await tab.sent()).toEqual([]);
      await tab.push('Cancel');
      expect([await tab.error(name), await isJunk()]).toEqual(['', false]);
    });
  }

  test('Enter does not send an empty value for junk that is still being typed', async ({ open, tab }) => {
    await open('natives');
    await tab.typeParts('price', '-');
    await tab.press('Enter');
    expect([await tab.sent(), await tab.error('price')]).toEqual([[], expect.stringMatching(/^must /)]);
  });

  test('deleting a part of a date keeps the other parts', async ({ open, tab }) => {
    await open('natives', { initial, commitOn: 'change' });
    await tab.typeParts('day', '');
    await tab.press('Backspace');
    expect((await tab.value()).day).toBe('2026-03-04');
    await tab.press('1', '1');
    await tab.push('Save');
    expect(await tab.sent()).toMatchObject([{ day: '2026-11-04' }]);
  });

  for (const [zone, utc, skipped] of [
    ['America/Los_Angeles', '2026-03-04T22:30:00Z', '03082026'],
    ['Pacific/Auckland', '2026-03-04T01:30:00Z', '09272026'],
  ]) {
    test(`in ${zone}, a date keeps its day, an instant is local, and a skipped time is refused`, async ({
      open,
      tab,
      onTestFinished,
    }) => {
      await tab.page.emulateTimezone(zone);
      onTestFinished(() => tab.page.emulateTimezone());
      await open('natives', { initial: { ...initial, at: utc } });
      const texts = await Promise.all(['day', 'due', 'at'].map(tab.text));
      expect(texts).toEqual(['2026-03-04', '04.03.2026', '2026-03-04T14:30']);
      await tab.enter('due', '31.12.2026');
      await tab.typeParts('at', `${skipped}${afterYear}${night}`);
      await tab.push('Save');
      expect(await tab.error('at')).toBe(`does not exist in ${zone}, because the clocks go forward then`);
      expect(await tab.value()).toMatchObject({ due: '2026-12-31', at: utc });
    });
  }
});
