import { expect } from 'vitest';
import { withEachBinding } from './fixtures.js';

// Only in Chromium does a tab that is driven lose the focus to another.
withEachBinding(
  (test) => {
    test('a switch to another tab in mid-word does not leave the field', async ({ open, tab }) => {
      await open('texts', { initial: { age: 30 } });
      await tab.type('age', '01');
      await tab.page.evaluate(() => addEventListener('blur', (event) => (window.blurred ??= event.target.name), true));
      const other = await tab.page.browser().newPage();
      await other.bringToFront();
      await expect.poll(() => tab.page.evaluate('window.blurred')).toBe('age');
      await other.close();
      await tab.page.bringToFront();
      expect([await tab.text('age'), await tab.error('age')]).toEqual(['01', '']);
      await tab.press('Tab');
      expect(await tab.error('age')).toBe('must be greater than or equal to 18');
    });
  },
  ['chromium'],
);
