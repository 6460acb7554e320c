import { expect, test } from 'vitest';
import { expectAccessible, open, output, page, see, user } from '../demo-setup.js';

const focused = () => page.evaluate(() => document.activeElement.getAttribute('aria-label'));

const isFocusInView = () =>
  page.evaluate(() => {
    const [input, box] = [document.activeElement, document.querySelector('.scroller')].map((each) =>
      each.getBoundingClientRect(),
    );
    return input.top >= box.top && input.bottom <= box.bottom;
  });

test('a virtual table checks the rows that are off screen, and scrolls to the first error', async () => {
  await open('Virtual table');
  await see(() => user.value('Count 2')).toBe('37');
  expect(await page.evaluate(() => document.querySelectorAll('.scroller input').length)).toBeLessThan(40);

  await user.click('Remove 1');
  await user.click('Save 9,999 items');
  await see(focused).toBe('Count 7413');
  expect([await user.description('Count 7413'), await isFocusInView()]).toEqual(['Enter 0 or more', true]);
  await expectAccessible();

  await user.enter('Count 7413', 'three');
  await page.evaluate(() => document.querySelector('.scroller').scrollTo(0, 0));
  await see(() => user.value('Article 1')).toBe('Article 2');
  await user.click('Save 9,999 items');
  await see(focused).toBe('Count 7413');
  expect([await user.value('Count 7413'), await output()]).toEqual(['three', '']);

  await user.enter('Count 7413', '3');
  await user.click('Save 9,999 items');
  await see(output).toBe('Saved 9999 items.');
});
