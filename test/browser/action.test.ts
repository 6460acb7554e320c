import { expect } from 'vitest';
import { withEachBinding } from './fixtures.js';

const runs = (tab) => () => tab.read('#runs', 'textContent');

withEachBinding((test) => {
  test('invalid input stops a React action', async ({ open, tab }) => {
    await open('action');
    await tab.type('age', '17');
    await tab.press('Enter');
    expect([await tab.error('age'), await tab.text('age')]).toEqual(['must be greater than or equal to 18', '17']);
    await tab.type('age', '18');
    await tab.type('name', 'root');
    await tab.push('Save');
    await expect.poll(() => tab.error('name')).toBe('is taken');
    expect(await tab.sent()).toEqual([]);
  });

  for (const [when, name] of [
    ['at once', ''],
    ['after an async check', 'ann'],
  ]) {
    test(`an action runs ${when}, and React's reset leaves screen and model in agreement`, async ({ open, tab }) => {
      await open('action', { initial: { age: 30 } });
      await tab.type('age', '41');
      await tab.click('agreed');
      await tab.press('Tab', 'ArrowDown');
      await tab.type('name', name);
      await tab.press('Enter');
      await expect.poll(runs(tab)).toBe('1');
      expect(await tab.sent()).toEqual([{ age: '41', name, agreed: expect.stringMatching(/^(on|true)$/), seats: '2' }]);
      const screen = [await tab.text('age'), await tab.read('agreed', 'checked'), await tab.text('seats')];
      expect(screen).toEqual(['41', true, '2']);
      expect(await tab.value()).toMatchObject({ age: 41, agreed: true, seats: 2 });

      await tab.enter('age', '50');
      await tab.push('Cancel');
      expect([await tab.text('age'), (await tab.value()).age]).toEqual(['41', 41]);
    });
  }
});
