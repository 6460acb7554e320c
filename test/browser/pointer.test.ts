import { setTimeout as pause } from 'node:timers/promises';
import { expect } from 'vitest';
import { withEachBinding } from './fixtures.js';

/** Each press lasts long enough for the page to be laid out again, as a person's does. */
const pointers = {
  async mouse({ mouse }, { x, y }) {
    await mouse.click(x, y, { delay: 100 });
  },
  async touch({ touchscreen }, { x, y }) {
    await touchscreen.touchStart(x, y);
    await pause(100);
    await touchscreen.touchEnd();
  },
};

withEachBinding((test, browser) => {
  // WebKit's driver has no touch.
  for (const pointer of browser === 'webkit' ? ['mouse'] : Object.keys(pointers)) {
    const hit = async (tab, name) => pointers[pointer](tab.page, await tab.centreOf(name));
    const submitCount = (tab) => tab.page.$eval('output', (output) => output.textContent);

    test(`an error that appears does not take Save from under the ${pointer}`, async ({ open, tab }) => {
      await open('texts');
      const before = await tab.centreOf('Save');
      await tab.type('age', '17');
      await hit(tab, 'Save');
      await expect.poll(() => submitCount(tab)).toBe('1');
      expect(await tab.error('age')).toBe('must be greater than or equal to 18');
      // The error does move the button by more than half its height, so the test can fail.
      expect((await tab.centreOf('Save')).y - before.y).toBeGreaterThan(14);
    });

    test(`an error that appears does not take Cancel from under the ${pointer}`, async ({ open, tab }) => {
      await open('texts', { initial: { age: 30 } });
      await tab.type('age', '17');
      await hit(tab, 'Cancel');
      await expect.poll(() => tab.text('age')).toBe('30');
      expect(await tab.error('age')).toBe('');
    });

    test(`an error that vanishes does not take Save from under the ${pointer}`, async ({ open, tab }) => {
      await open('texts');
      await tab.enter('age', '17');
      expect(await tab.error('age')).not.toBe('');
      await tab.click('name');
      await tab.page.$eval('[name=name]', (input) =>
        input.addEventListener('blur', () => probe.form.setValue(probe.form.fields.age, 20)),
      );
      await hit(tab, 'Save');
      await expect.poll(tab.sent).toMatchObject([{ age: 20 }]);
    });

    test(`an error shows once the ${pointer} has risen from something that is no button`, async ({ open, tab }) => {
      await open('texts');
      await tab.type('age', '17');
      await pointers[pointer](tab.page, await (await tab.page.$('[name=name]')).clickablePoint());
      await expect.poll(() => tab.error('age')).toBe('must be greater than or equal to 18');
    });
  }
});
