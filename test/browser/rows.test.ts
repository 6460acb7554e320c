import { expect } from 'vitest';
import { withEachBinding } from './fixtures.js';

const [a, b, c] = [
  { sku: 'a', quantity: 1, size: 'S' },
  { sku: 'b', quantity: 2, size: 'M' },
  { sku: 'c', quantity: 3, size: 'L' },
];
const options = { initial: { lines: [a, b, c] } };

/** What the browser itself would post for the radios. */
const sizes = ({ page }) =>
  page.$eval('form', (form) =>
    [...new FormData(form)].filter(([name]) => name.endsWith('size')).map((pair) => pair.join('=')),
  );

withEachBinding((test) => {
  // Radios that share a name for a moment uncheck each other.
  test('each row keeps its radio through move, insert and remove', async ({ open, tab }) => {
    await open('rows', options);
    await tab.push('Rotate');
    expect(await sizes(tab)).toEqual(['lines[0].size=M', 'lines[1].size=L', 'lines[2].size=S']);
    await tab.push('Insert');
    expect(await sizes(tab)).toEqual(['lines[0].size=L', 'lines[1].size=M', 'lines[2].size=L', 'lines[3].size=S']);
    await tab.push('Remove');
    await tab.push('Remove');
    expect(await sizes(tab)).toEqual(['lines[0].size=L', 'lines[1].size=S']);
    await tab.click('[name="lines[1].size"][value=M]');
    expect(await sizes(tab)).toEqual(['lines[0].size=L', 'lines[1].size=M']);
    await tab.push('Save');
    expect(await tab.sent()).toEqual([{ lines: [c, { ...a, size: 'M' }] }]);
  });

  for (const [direction, key, path, skus] of [
    ['up', 'F8', 'lines[0].quantity', 'bac'],
    ['down', 'F9', 'lines[2].quantity', 'acb'],
  ]) {
    test(`focus, caret and half-typed text stay with a row that moves ${direction}`, async ({ open, tab }) => {
      await open('rows', options);
      await tab.type('lines[1].quantity', '7x0');
      await tab.press('ArrowLeft', key);
      expect([await tab.focused(), await tab.text(path), await tab.error(path)]).toEqual([path, '7x0', '']);
      await tab.press('Backspace', '5', 'Enter');
      const [{ lines }] = await tab.sent();
      expect(lines.map(({ sku }) => sku).join('')).toBe(skus);
      expect(lines).toContainEqual({ ...b, quantity: 750 });
    });
  }

  test('an error follows its row', async ({ open, tab }) => {
    await open('rows', options);
    await tab.enter('lines[0].quantity', 'many');
    await tab.push('Rotate');
    expect([await tab.error('lines[0].quantity'), await tab.text('lines[2].quantity')]).toEqual(['', 'many']);
    await tab.push('Save');
    expect([await tab.focused(), await tab.error('lines[2].quantity')]).toEqual([
      'lines[2].quantity',
      expect.stringMatching(/whole number/),
    ]);
  });
});
